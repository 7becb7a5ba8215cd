package scene

import (
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
)

// meter draws, at the bottom of the area, the download beside its alternatives.
func (c *cluster) meter(area *rect) {
	const pitch = 20
	m, costs := c.m, c.m.Costs()
	this := "meter.update"
	if m.Action.Do == sim.Repair || m.Action.Do == sim.Read {
		this = "meter." + string(m.Action.Do)
	}
	bound := "meter.bound.helpers"
	if m.Code.Layout().OneSymbolEach {
		bound = "meter.bound"
	}
	bars := []struct {
		key     string
		symbols int
	}{{this, m.Downloaded()}, {bound, costs.Update}, {"meter.whole", costs.Repair},
		{"meter.fetch", costs.Fetch}}

	r := area.CutBottom(4*pitch + 8)
	area.CutBottom(10)
	c.Line(stroke(picture.Rule, 1), r.At(0, 0).Plus(0, 0.5), r.At(1, 0).Plus(0, 0.5))
	r.CutTop(8)
	if r.W > 700 {
		c.paragraph(r.CutLeft(110), picture.Left, plain(14, picture.Muted), c.Say("meter.title"))
	}
	size, longest := 14.0, max(costs.Fetch, costs.Repair, costs.Update, len(m.Downloads)*len(m.Working.Differences))
	if c.narrow {
		size = 12
	}
	labels := r.CutLeft(10.5 * size)
	r.CutLeft(8)
	room := r.W - bold(size, "").Width(c.amount(longest)) - 24
	unit := min(room/float64(longest), 38)
	for i, bar := range bars {
		f, fill, row := plain(size, picture.Muted), picture.Bar, r.CutTop(pitch)
		if i == 0 {
			f, fill = bold(size, picture.Helper), picture.Helper
		}
		c.TextIn(labels.CutTop(pitch), picture.Right, font{Size: size, Bold: f.Bold, Colour: picture.Ink},
			c.Say(bar.key), c.Say(bar.key+".short"))
		filling := i == 0 && (m.Phase == story.Download || m.Phase == story.Collect || m.Phase == story.Fetch)
		c.MoveIf(filling, picture.FadeIn(0.6, 1), func() {
			if bar.symbols > 0 {
				c.blocks(row.CutLeft(max(unit*float64(bar.symbols), 3)).Inset(0, 3), bar.symbols, unit >= 6, fill)
				row.CutLeft(8)
			}
			c.TextIn(row, picture.Left, f, c.amount(bar.symbols))
		})
	}
}

func (c *cluster) amount(symbols int) string {
	switch {
	case symbols == 0:
		return c.Say("meter.nothing")
	case c.narrow:
		return c.Say("meter.amount.short", symbols, c.Bits(float64(symbols)))
	}
	return c.Say("meter.amount", symbols, c.Bits(float64(symbols)))
}

// blocks draws a bar, as one block for each symbol if they are wide enough to count.
func (s *sheet) blocks(r rect, count int, countable bool, fill picture.Colour) {
	if !countable {
		s.Box(r, style{Fill: fill, Radius: 3})
		return
	}
	pitch := r.W / float64(count)
	for range count {
		block := r.CutLeft(pitch)
		block.W -= min(3, pitch/4)
		s.Box(block, style{Fill: fill, Radius: 3})
	}
}
