package scene

import (
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
)

// line is one line of working, in ever shorter forms.
type line struct {
	tone  picture.Colour
	fresh bool // it appears in this step
	forms []string
}

// working writes the stale node's arithmetic, or the verdict, beside the bench.
func (c *cluster) working(r rect) {
	pitch, size, anchor := 24.0, 17.0, picture.Left
	if c.narrow {
		pitch, size, anchor = 20, 15, picture.Middle
	}
	lines := c.lines()
	if len(lines) == 0 && c.interactive && c.m.As == story.Nobody {
		c.paragraph(r.Centre().Around(r.W, min(r.H, 56)), anchor, plain(13, picture.Muted), c.Say("scene.hint"))
	}
	lines = lines[max(len(lines)-int(r.H/pitch), 0):]
	r.CutTop((r.H - pitch*float64(len(lines))) / 2)
	for i, l := range lines {
		start := 0.3 + 0.5*float64(i)/float64(len(lines))
		row := r.CutTop(pitch)
		c.MoveIf(l.fresh, picture.FadeIn(start, start+0.2), func() {
			c.TextIn(row, anchor, bold(size, l.tone), l.forms...)
		})
	}
}

func (c *cluster) lines() []line {
	m := c.m
	if m.Phase == story.Verdict {
		return c.verdict()
	}
	if !m.Reached(story.Subtract) {
		return nil
	}
	count := len(m.Working.Differences)
	if count > 3 || c.narrow {
		count = 2
	}
	var lines []line
	for i := range count {
		full, short := m.Difference(i)
		lines = append(lines, line{picture.Ink, m.Phase == story.Subtract, []string{full, short}})
	}
	if more := len(m.Working.Differences) - count; more > 0 && !c.narrow {
		lines = append(lines, line{picture.Muted, m.Phase == story.Subtract,
			[]string{c.Say("scene.differences.more", more)}})
	}
	if m.Reached(story.Solve) {
		forms := []string{m.Changes(m.Working.Changes), c.Say("scene.changes", len(m.Working.Changes))}
		if !m.Several() {
			_, solution := m.Solution()
			forms = []string{solution, "δ = " + c.Elem(m.Working.Changes[0].Delta)}
		}
		lines = append(lines, line{picture.Change, m.Phase == story.Solve, forms})
	}
	return lines
}

func (c *cluster) verdict() []line {
	m := c.m
	key, tone := m.Judgement()
	lines := []line{{tone, true, []string{c.Say(key + ".scene")}}}
	brief := func(key, full string, changes []ratio.Change) []string {
		if changes == nil {
			return []string{c.Say(key, full)}
		}
		return []string{
			c.Say(key, full), c.Say(key, m.Named(changes)), c.Say(key, c.Say("scene.changes", len(changes))),
		}
	}
	if tone == picture.Bad || tone == picture.Good && m.Belief() != m.Truth() {
		lines = append(lines,
			line{picture.Ink, true, brief("scene.believes", m.Belief(), m.Working.Changes)},
			line{picture.Change, true, brief("scene.true", m.Truth(), m.Missed(m.Focus))})
	}
	return lines
}
