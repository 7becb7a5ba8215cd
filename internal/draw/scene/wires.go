package scene

import (
	"cmp"
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
)

// wire joins one helper to the bench, through the place where its answer rests.
type wire struct {
	index int // among the action's helpers
	card  rect
	route []point // from the card to the top of the free zone
	rest  point
}

// packets is how the symbols on each wire are drawn.
type packets struct {
	// shown is how many to draw, each w by h, side by side.
	shown int
	w, h  float64
	// font is the values' font. With size 0, packets are dots; with tally, one gives the count.
	font  font
	tally bool
}

func (p packets) width() float64 { return float64(p.shown)*(p.w+2) - 2 }

// wires draws the helpers' wires across the zone, and what travels on them.
func (c *cluster) wires(zone rect) {
	m := c.m
	if len(m.Helpers) == 0 {
		return
	}
	wires := make([]wire, len(m.Helpers))
	for i, helper := range m.Helpers {
		wires[i] = wire{index: i, card: c.cards[helper], route: c.route(c.cards[helper], zone.Y)}
	}
	slices.SortStableFunc(wires, func(a, b wire) int { return cmp.Compare(a.exit().X, b.exit().X) })
	p := c.packets(zone.W/float64(len(wires))-4, zone.H)
	labelled := m.Code.Layout().OneSymbolEach && m.Reached(story.Download) &&
		float64(len(wires))*(p.width()+36) <= zone.W
	if labelled {
		zone.CutRight(28)
		c.spread(wires, zone, p.width()+32)
	} else {
		c.spread(wires, zone, p.width()+4)
	}
	weight := 2.0
	if len(wires) > 6 {
		weight = 1.25
	}
	for i, w := range wires {
		c.Line(stroke(picture.Helper, weight), append(w.route, w.rest, c.port(i, len(wires)))...)
	}
	for i, w := range wires {
		if m.Phase == story.Ask {
			c.query(w, p, c.port(i, len(wires)))
			continue
		}
		c.answer(w, p, c.port(i, len(wires)))
		if labelled {
			c.MoveIf(m.Phase == story.Download, picture.FadeIn(0.7, 1), func() { c.label(w, p) })
		}
	}
}

// label names an answer on its right, unless a wire runs there.
func (c *cluster) label(w wire, p packets) {
	f, name := bold(15, picture.Helper), story.FreshName(w.index)
	r := w.rest.Plus((p.width()+f.Width(name))/2+5, 0).Around(f.Width(name), f.Size)
	inTheWay := func(s picture.Shape) bool { return s.Kind == picture.Line && r.CrossedBy(s.At(0, 0), s.At(1, 1)) }
	if !slices.ContainsFunc(c.Still, inTheWay) {
		c.Text(r.Centre(), picture.Middle, f, name)
	}
}

func (w wire) exit() point { return w.route[len(w.route)-1] }

// route leaves a card by its foot, or by the gutter beside it if another card is below.
func (c *cluster) route(card rect, floor float64) []point {
	for _, other := range c.cards {
		if other != c.bench && other.X == card.X && other.Y > card.Y {
			gutter := card.At(1, 0.5).Plus(cardGap/2, 0)
			return []point{card.At(1, 0.5), gutter, {X: gutter.X, Y: floor}}
		}
	}
	return []point{card.At(0.5, 1), {X: card.Centre().X, Y: floor}}
}

// port is where a wire meets the bench.
func (c *cluster) port(i, count int) point {
	return c.bench.At(0.15+0.7*(float64(i)+0.5)/float64(count), 0)
}

// spread rests each answer halfway along its wire, and pushes apart those that would touch.
func (c *cluster) spread(wires []wire, zone rect, pitch float64) {
	least := zone.X + pitch/2
	for i := range wires {
		most := zone.Right() - pitch/2 - float64(len(wires)-1-i)*pitch
		x := min(max((wires[i].exit().X+c.port(i, len(wires)).X)/2, least), most)
		wires[i].rest, least = point{X: x, Y: zone.Centre().Y}, x+pitch
	}
}

// packets picks the fullest way to show each helper's symbols in the room it has.
func (c *cluster) packets(room, height float64) packets {
	count := 0
	for _, sent := range c.m.Downloads {
		count = max(count, len(sent))
	}
	values := slices.Concat(c.m.Downloads...)
	for _, size := range []float64{18, 14, 12} {
		p := packets{shown: count, h: 2*size + 2, font: bold(size, picture.Card)}
		if count > 8 || p.h+18 > height {
			continue
		}
		p.w = max(c.widest(p.font, values)+size, p.h)
		if p.width() <= room {
			return p
		}
	}
	for _, diameter := range []float64{12, 9, 6} {
		if p := (packets{shown: count, w: diameter, h: diameter}); count <= 6 && p.width() <= room {
			return p
		}
	}
	tally := packets{shown: 1, h: 22, font: bold(12, picture.Card), tally: true}
	tally.w = max(tally.font.Width(strconv.Itoa(count))+tally.font.Width("×")+10, 22)
	if tally.w <= room {
		return tally
	}
	return packets{shown: 1, w: min(room, 12), h: 20}
}

// query flies the question from the bench up the wire.
func (c *cluster) query(w wire, p packets, port point) {
	name := c.m.Code.Query(c.m)
	side := min(p.width(), 38)
	c.Move(picture.Motion{Start: 0.05, End: 0.8, From: port.Minus(w.rest), Enters: true}, func() {
		r := w.rest.Around(side, min(side, max(p.h, 22)))
		c.Pill(r, style{Fill: picture.Card, Stroke: picture.Helper, Weight: 2})
		if f := bold(16, picture.Helper).Shrunk(name, side-6); side >= 20 && f.Width(name) <= side-6 {
			c.Text(w.rest, picture.Middle, f, name)
		}
	})
}

// answer draws a helper's symbols. They fly in when they are sent, and copies fly
// on to the bench when they are used.
func (c *cluster) answer(w wire, p packets, port point) {
	sent, phase := c.m.Downloads[w.index], c.m.Phase
	sending := phase == story.Download || phase == story.Collect || phase == story.Fetch
	using := phase == story.Subtract || phase == story.Rebuild || phase == story.Decode
	for i := range min(p.shown, len(sent)) {
		at := w.rest.Plus((p.w-p.width())/2+float64(i)*(p.w+2), 0)
		start := 0.15*float64(w.index)/float64(len(c.m.Helpers)) + 0.2*float64(i)/float64(p.shown)
		c.MoveIf(sending, picture.Motion{Start: start, End: start + 0.6, From: w.card.Centre().Minus(at),
			Enters: true}, func() {
			c.packet(at, p, sent, i)
		})
	}
	if using {
		c.Move(picture.Motion{Start: 0, End: 0.35, From: w.rest.Minus(port), Enters: true, Leaves: true}, func() {
			c.Dot(port, 6, picture.Helper)
		})
	}
}

func (c *cluster) packet(at point, p packets, sent []gf.Elem, i int) {
	c.Pill(at.Around(p.w, p.h), style{Fill: picture.Helper})
	switch {
	case p.tally:
		c.Text(at, picture.Middle, p.font, "×"+strconv.Itoa(len(sent)))
	case p.font.Size > 0:
		c.Text(at, picture.Middle, p.font, c.Elem(sent[i]))
	}
}
