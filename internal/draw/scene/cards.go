package scene

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/input/command"
)

const (
	cardGap     = 10
	cardPadding = 8
	cardHeader  = 26
	// A card with no room for cells still has its number, its state and a strip.
	leastCardWidth, leastCardHeight = 70, 36
	leastWireRoom                   = 52
)

// arrange returns count cards in the grid that shows most of each store.
func (c *cluster) arrange(count int, area rect) []rect {
	var best []rect
	bestScore := -1e9
	for columns := 1; columns <= count; columns++ {
		rows := (count + columns - 1) / columns
		gap := min(cardGap, max(4, area.H/float64(rows)-leastCardHeight-6))
		w, h := min((area.W+cardGap)/float64(columns)-cardGap, 280), min((area.H+gap)/float64(rows)-gap, 132)
		h, score := c.rate(w, h)
		score -= float64(rows)
		if score <= bestScore {
			continue
		}
		best, bestScore = make([]rect, count), score
		left := area.X + (area.W+cardGap-float64(columns)*(w+cardGap))/2
		for i := range best {
			best[i] = rect{X: left + float64(i%columns)*(w+cardGap), Y: area.Y + float64(i/columns)*(h+gap), W: w,
				H: h}.Snapped()
		}
	}
	return best
}

// rate scores a card's size, and returns how much of the height it needs.
func (c *cluster) rate(w, h float64) (needed, score float64) {
	const frame = cardHeader + cardPadding + 2
	inner := w - 2*cardPadding
	cell, _ := c.cellSize(cells{}, 12)
	if g, ok := c.fit(cells{count: c.m.Trace.NodeSize}, inner, h-frame); ok && w >= 104 {
		return min(h, g.height()+frame+10), 300 + g.size - 3*float64(g.rows)
	}
	switch {
	case w >= 104 && inner >= cell && h >= frame+magnifiedHeight:
		return frame + magnifiedHeight, 200 + min(inner/cell, 4)
	case w >= leastCardWidth && h >= leastCardHeight:
		return min(h, 52), 100 + min(w, 130)/10 + min(h, 44)/2
	}
	return h, min(w/leastCardWidth, h/leastCardHeight) * 50
}

// face is what a card shows.
type face struct {
	condition story.Condition
	dashed    bool
	store     cells
}

func (c *cluster) faceOf(node int, state sim.State) face {
	m := c.m
	f := face{condition: m.Condition(node, state), store: cells{count: m.Trace.NodeSize}}
	if !m.Sees(node) {
		return f
	}
	f.dashed, f.store.values = state.Status[node] != sim.Serving, state.Stores[node]
	switch stale := story.Differing(state.Stores[node], state.Truth[node]); {
	case m.As == story.Nobody && stale != nil && f.dashed:
		f.store.marked, f.store.tone = stale, picture.Stale
	case m.As == story.Nobody && stale != nil:
		f.store.marked, f.store.tone = stale, picture.Bad
	case m.Action.Do != "":
		f.store.marked, f.store.tone = story.Differing(m.Before.Stores[node], state.Stores[node]), picture.Change
	}
	return f
}

// node draws a card. If the step changes it, its old face lies on top and fades.
func (c *cluster) node(node int) {
	m, r := c.m, c.cards[node]
	now, was := c.faceOf(node, m.Now), c.faceOf(node, m.Was)
	if m.Phase == story.Encode {
		was.store.values = nil
	}
	was.store.kept = now.store.marked
	c.nodeCard(r, node, now)
	if was.condition != now.condition || !slices.Equal(was.store.values, now.store.values) ||
		!slices.Equal(was.store.marked, now.store.marked) {
		fade := picture.Motion{Start: 0.1, End: 0.7, Leaves: true}
		if m.Phase == story.Encode || m.Phase == story.Write {
			fade.Start, fade.End = 0.55, 0.9
		}
		c.Move(fade, func() { c.nodeCard(r, node, was) })
	}
}

func (c *cluster) nodeCard(r rect, node int, f face) {
	number := strconv.Itoa(node + 1)
	header := rect{X: r.X, Y: r.Y, W: r.W, H: cardHeader}
	if c.interactive {
		c.Hit(picture.Hit{
			Rect: header, ID: "n" + number, Label: c.Say("hit.node", number, c.Say(f.condition.Key)),
			Command: command.Wire(command.NodeDialog{Node: node + 1}),
		})
	}
	if f.store.values != nil {
		f.store.hit = func(i int) picture.Hit {
			return picture.Hit{
				ID:    "n" + number + "." + strconv.Itoa(i),
				Label: c.Say("hit.stored", number, i+1, c.Elem(f.store.values[i])),
				Tip:   c.m.Recipe(node, i),
			}
		}
	}
	c.card(r, f, c.Say("scene.node", number), number)
}

// card draws a face under the first of the titles that fits.
func (c *cluster) card(r rect, f face, titles ...string) {
	look := tinted(f.condition.Tone, 10)
	look.Dashed = f.dashed
	if look.Weight == 1 {
		look.Weight = 1.5
	}
	if f.dashed && f.condition.Tone == picture.Muted {
		look.Fill, look.Stroke = picture.Page, picture.Bar
	}
	c.Box(r, look)
	roomy := r.W >= 140 && r.H >= 70
	inner, title, status := r.Inset(cardPadding, 0), bold(13, picture.Ink), bold(12, f.condition.Tone)
	if roomy {
		title.Size, status.Size = 15, 13
	}
	if r.W < 100 {
		inner = r.Inset(5, 0)
	}
	header := inner.CutTop(min(cardHeader+2, r.H-12))
	header.CutTop(3)
	if roomy {
		header = header.Inset(2, 0)
	}
	word := c.Say(f.condition.Key)
	if title.Width(titles[0])+bold(status.Size, "").Width(c.Say("state.current"))+6 > header.W {
		titles = titles[len(titles)-1:]
	}
	header.CutLeft(c.TextIn(header, picture.Left, title, titles...).W + 3)
	c.TextIn(header, picture.Right, status, word, c.Say(f.condition.Key+".short"))
	inner.CutBottom(min(cardPadding, inner.H-7))
	c.cells(inner, f.store)
}

// reader draws the card that a read fills.
func (c *cluster) reader() {
	m := c.m
	empty := face{
		condition: story.Condition{Key: "state.waiting", Tone: picture.Muted}, dashed: true,
		store: cells{count: c.Symbols, name: c.Symbol},
	}
	if m.Phase == story.Fetch {
		c.card(c.bench, empty, c.Say("scene.reader"))
		return
	}
	read := face{condition: story.Condition{Key: "state.current", Tone: picture.Good}, store: empty.store}
	read.store.values = m.Message
	if !m.Correct {
		read.condition = story.Condition{Key: "state.corrupt", Tone: picture.Bad}
		read.store.marked, read.store.tone = story.Differing(m.Message, m.Now.Message), picture.Bad
	}
	c.card(c.bench, read, c.Say("scene.reader"))
	c.Move(picture.Motion{Start: 0.2, End: 0.8, Leaves: true}, func() { c.card(c.bench, empty, c.Say("scene.reader")) })
}

// widest returns the room that any of the values takes.
func (s *sheet) widest(f font, values []gf.Elem) float64 {
	var width float64
	for _, value := range values {
		width = max(width, f.Width(s.Elem(value)))
	}
	return width
}
