package scene

import (
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
)

// badge names the symbols in one slot of the dial.
type badge struct {
	rect
	text   string
	size   float64
	shared bool
}

// symbols names the slots that needles point to, then shared ones, then as many
// others as have room.
func (d *dial) symbols() {
	swinging, nameAll := d.m.Phase == story.Lookup, d.Symbols <= 24
	for _, slot := range d.aimed {
		b := d.badgeOf(slot)
		if !d.claim(b.rect) {
			continue
		}
		if swinging && nameAll && d.taken[slot] != nil {
			// Until the needle arrives, its slot looks like any other.
			d.Move(picture.Motion{Start: 0.85, End: 0.9, Leaves: true}, func() { d.plainBadge(b) })
		}
		d.MoveIf(swinging, picture.FadeIn(0.65, 0.85), func() { d.drawBadge(b, style{Fill: d.m.Tone()}, picture.Card) })
	}
	name := func(slot ratio.Slot) {
		if b := d.badgeOf(slot); d.claim(b.rect) {
			d.plainBadge(b)
		}
	}
	slots := slices.Sorted(maps.Keys(d.taken))
	for _, slot := range slots {
		if len(d.taken[slot]) > 1 && len(d.badges) < 6 {
			name(slot)
		}
	}
	for _, slot := range slots {
		if len(d.taken[slot]) == 1 && nameAll {
			name(slot)
		}
	}
}

func (d *dial) badgeOf(slot ratio.Slot) badge {
	var names []string
	for _, j := range d.taken[slot] {
		names = append(names, d.Symbol(j))
	}
	b := badge{size: 16, shared: len(names) > 1}
	switch {
	case names == nil:
		names = []string{"?"}
	case len(names) > 2 || len(names) == 2 && len(names[0]) > 1:
		names = []string{d.Say("dial.more", names[0])}
	}
	b.text = strings.Join(names, ",")
	if len(b.text) > 1 {
		b.size = 12
	}
	b.rect = d.at(slot, 0).Around(max(bold(b.size, "").Width(b.text)+12, badgeHeight), badgeHeight)
	// A wide badge grows outwards, away from the numbers, as far as the box allows.
	b.X = clamp(b.X+(b.W-badgeHeight)/2*math.Sin(d.angle(slot)), d.box.X-8, d.box.Right()+8-b.W)
	return b
}

// claim reserves the room for a badge, if no other badge has it.
func (d *dial) claim(r rect) bool {
	touches := func(other rect) bool {
		gap := r.Centre().Minus(other.Centre())
		if r.W == r.H && other.W == other.H {
			return math.Hypot(gap.X, gap.Y) < r.W+2
		}
		return r.Overlaps(other)
	}
	if slices.ContainsFunc(d.badges, touches) {
		return false
	}
	d.badges = append(d.badges, r)
	return true
}

func (d *dial) plainBadge(b badge) {
	if b.shared {
		d.drawBadge(b, tinted(picture.Bad, 0), picture.Bad)
	} else {
		d.drawBadge(b, style{Fill: picture.Card, Stroke: picture.Ink, Weight: 2}, picture.Ink)
	}
}

func (d *dial) drawBadge(b badge, look style, ink picture.Colour) {
	d.Pill(b.rect, look)
	d.Text(b.Centre(), picture.Middle, bold(b.size, ink), b.text)
}
