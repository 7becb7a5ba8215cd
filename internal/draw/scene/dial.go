package scene

import (
	"maps"
	"math"
	"slices"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
)

// dial is the projective line as a ring: slot 0 at the top, and ∞ just before it.
type dial struct {
	*cluster
	box    rect
	centre point
	radius float64
	// taken maps each slot to its symbols, and aimed are the slots that needles point to.
	taken map[ratio.Slot][]int
	aimed []ratio.Slot
	// badges are those drawn so far, which no other may touch.
	badges []rect
}

const badgeHeight, numberInset = 30, 34

func (c *cluster) dial(r rect) {
	m := c.m
	d := &dial{cluster: c, taken: map[ratio.Slot][]int{}}
	title, caption := r.CutTop(22), r.CutBottom(42)
	r.CutTop(4)
	d.radius = min(r.W, r.H)/2 - badgeHeight/2 - 3
	d.box, d.centre = r, r.Centre()
	// Keep the words close to the ring where there is height to spare.
	spare := max(r.H/2-d.radius-badgeHeight, 0)
	title.Y, caption.Y = title.Y+spare, caption.Y-spare

	unseen := d.fill()
	heading := "dial.title"
	if m.Several() {
		heading = "dial.poles"
	}
	c.TextIn(title, picture.Middle, bold(15, picture.Ink), c.Say(heading))
	c.Pill(d.centre.Around(2*d.radius+2, 2*d.radius+2), stroke(picture.Rule, 2))
	label, numbered := d.numbering()
	d.marks()
	d.needles(numbered)
	d.symbols()
	if numbered {
		d.numbers(label)
	}
	d.caption(caption, unseen)
}

// fill finds each symbol's slot and where the needles point. It returns the
// symbols that have no slot.
func (d *dial) fill() (unseen []int) {
	m := d.m
	for j := range d.Symbols {
		column := m.Table.Coefficients(j)
		slot, ok := ratio.SlotOf(d.Field, column[0], column[1])
		if m.Several() {
			slot = ratio.Slot(m.Trace.Scenario.Y[j])
		}
		if ok {
			d.taken[slot] = append(d.taken[slot], j)
		} else {
			unseen = append(unseen, j)
		}
	}
	switch {
	case !m.Reached(story.Lookup):
	case m.Several():
		for _, j := range m.Found() {
			d.aimed = append(d.aimed, ratio.Slot(m.Trace.Scenario.Y[j]))
		}
	default:
		if slot, ok := ratio.SlotOf(d.Field, m.Working.Differences[0], m.Working.Differences[1]); ok {
			d.aimed = []ratio.Slot{slot}
		}
	}
	return unseen
}

func (d *dial) angle(slot ratio.Slot) float64 {
	if d.m.Several() {
		// Only the symbols' own points matter, so they share the ring evenly.
		return 2 * math.Pi * float64(d.taken[slot][0]) / float64(d.Symbols)
	}
	return 2 * math.Pi * float64(slot) / float64(d.Field.Order()+1)
}

func (d *dial) at(slot ratio.Slot, inset float64) point {
	return d.centre.Towards(d.angle(slot), d.radius-inset)
}

func (d *dial) slots() ratio.Slot { return ratio.Slot(d.Field.Order() + 1) }

// pitch returns the distance between slots, on a ring inset from the dial's.
func (d *dial) pitch(inset float64) float64 {
	return 2 * math.Pi * (d.radius - inset) / float64(d.slots())
}

// numbering returns the font for the slots' numbers, and whether there is room for them.
func (d *dial) numbering() (label font, numbered bool) {
	label = plain(14, picture.Muted)
	if d.slots() > 14 || d.narrow {
		label.Size = 12
	}
	width := d.valueWidth(label.Size)
	return label, !d.m.Several() && d.pitch(0) >= badgeHeight && width <= 28 &&
		d.pitch(numberInset) >= math.Hypot(width, label.Size)+1
}

// numbers labels each slot, but for those that a wide badge hides.
func (d *dial) numbers(label font) {
	for slot := range d.slots() {
		at, text := d.at(slot, numberInset), d.Slot(slot)
		if !slices.ContainsFunc(d.badges, at.Around(label.Width(text), label.Size-2).Overlaps) {
			d.Text(at, picture.Middle, label, text)
		}
	}
}

// marks draws every slot of a small field, and only the taken ones of a large field.
func (d *dial) marks() {
	if d.pitch(0) >= 12 && !d.m.Several() {
		for slot := range d.slots() {
			d.Dot(d.at(slot, 0), 3.5, picture.Rule)
		}
	}
	last := -1.0
	for _, slot := range slices.Sorted(maps.Keys(d.taken)) {
		// Ticks closer than this would only smear.
		shared := len(d.taken[slot]) > 1
		if math.Abs(d.angle(slot)-last)*d.radius >= 3 {
			last = d.angle(slot)
			if shared {
				d.Line(stroke(picture.Bad, 2), d.at(slot, -9), d.at(slot, 9))
			} else {
				d.Line(stroke(picture.Bar, 1.5), d.at(slot, -5), d.at(slot, 5))
			}
		}
	}
}

func (d *dial) needles(numbered bool) {
	inset, swinging := 22.0, d.m.Phase == story.Lookup
	if numbered {
		inset = 48
	}
	for _, slot := range d.aimed[:min(len(d.aimed), 24)] {
		d.MoveIf(swinging, picture.Motion{Start: 0, End: 0.7, Turn: d.angle(slot) + 2*math.Pi, Pivot: d.centre,
			Enters: true}, func() {
			d.Line(stroke(d.m.Tone(), 4), d.centre, d.at(slot, inset))
		})
	}
	if d.aimed == nil {
		d.Dot(d.centre, 4, picture.Rule)
	} else {
		d.Dot(d.centre, 7, d.m.Tone())
	}
}

func (d *dial) caption(r rect, unseen []int) {
	m := d.m
	first, second := r.CutTop(22), r
	if unseen != nil {
		d.TextIn(second, picture.Middle, bold(13, picture.Bad), d.Say("dial.unseen", d.names(unseen)),
			d.Say("dial.unseen.count", len(unseen)))
	}
	if !m.Reached(story.Lookup) {
		d.TextIn(first, picture.Middle, plain(13, picture.Muted), d.Say("dial.slots", d.Symbols, d.Field.Order()+1),
			d.Say("dial.slots.short", d.Field.Order()+1))
		return
	}
	found := []string{d.Say("dial.empty")}
	if symbols := m.Found(); len(symbols) > 0 {
		key := "dial.found"
		if m.Several() {
			key = "dial.poles.found"
		}
		found = []string{d.Say(key, d.names(symbols)), d.Say("dial.found.count", len(symbols))}
	}
	d.MoveIf(m.Phase == story.Lookup, picture.FadeIn(0.7, 1), func() {
		f := bold(16, m.Tone())
		if m.Several() {
			d.TextIn(first, picture.Middle, f, found...)
			return
		}
		value := d.Ratio(m.Working.Differences[0], m.Working.Differences[1])
		if whole := m.Quotient() + ", " + found[0]; unseen != nil || bold(14, "").Width(whole) <= first.W {
			d.TextIn(first, picture.Middle, f, whole, found[0], found[len(found)-1])
			return
		}
		d.TextIn(first, picture.Middle, f, m.Quotient(), "d₂ / d₁ = "+value)
		d.TextIn(second, picture.Middle, f, found...)
	})
}

func (s *sheet) names(symbols []int) string {
	return story.Abridged(len(symbols), ", ", func(i int) string { return s.Symbol(symbols[i]) })
}
