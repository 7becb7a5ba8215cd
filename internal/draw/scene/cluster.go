package scene

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/input/command"
)

// cluster draws one step of a story.
type cluster struct {
	*sheet
	m           *story.Moment
	interactive bool
	// cards are where the nodes are, and bench where the focus or the reader is.
	cards map[int]rect
	bench rect
	// source is where the written symbol, or the whole message, is.
	source point
}

// toggleWidth is kept free at the top right for the page's "See it as" button.
const toggleWidth = 168

// Cluster is the main scene: the message, the nodes, the dial and the meter.
// An interactive one lets the reader act on the message and the nodes.
func Cluster(m *story.Moment, title string, interactive bool) Scene {
	return func(size Size) picture.Picture {
		c := &cluster{sheet: newSheet(size, m.Voice, title), m: m, interactive: interactive, cards: map[int]rect{}}
		area := c.area
		c.message(&area)
		c.meter(&area)
		// A phone has room for one idea at a time: the helpers, or the dial.
		switch {
		case m.Table != nil && !c.narrow:
			c.dial(area.CutRight(clamp(0.36*area.W, 210, 330)))
			area.CutRight(16)
			c.nodes(area)
		case c.narrow && (m.NeedsDial || m.Reached(story.Lookup) && m.Phase != story.Patch):
			c.workbench(&area)
			c.dial(area)
		default:
			c.nodes(area)
		}
		c.broadcast()
		return c.Picture
	}
}

func (c *cluster) message(area *rect) {
	m := c.m
	row := area.CutTop(magnifiedHeight)
	label := plain(15, picture.Muted)
	if c.narrow {
		row = rect{X: row.X, Y: row.Y + 34, W: row.W, H: row.H}
		c.Text(area.CutTop(34).At(0, 0).Plus(0, 14-row.H), picture.Left, label, c.Say("scene.message"))
	} else {
		c.Text(row.CutLeft(label.Width(c.Say("scene.message"))+14).At(0, 0.5), picture.Left, label,
			c.Say("scene.message"))
		if c.interactive {
			row.CutRight(toggleWidth)
		}
	}
	area.CutTop(10)

	vector := cells{count: c.Symbols, name: c.Symbol, tone: picture.Change, left: true}
	note := []string{c.Say("scene.hidden", m.As+1)}
	if m.As == story.Nobody {
		vector.values = m.Now.Message
		vector.marked, note = c.news()
	}
	if c.interactive {
		vector.hit = func(j int) picture.Hit {
			return picture.Hit{
				ID: "m" + strconv.Itoa(j), Label: c.Say("hit.symbol", c.Symbol(j)),
				Command: command.Wire(command.WriteDialog{Symbol: j + 1}),
			}
		}
	}
	places := c.cells(row, vector)
	c.source = row.Centre()
	if first, ok := places[0]; ok && len(places) == c.Symbols {
		end := places[c.Symbols-1].Right()
		for _, place := range places {
			end = max(end, place.Right())
		}
		c.source.X = (first.X + end) / 2
		row.CutLeft(end + 16 - row.X)
		c.note(row, note)
	}
	if place, ok := places[m.Action.Symbol-1]; ok {
		c.source = place.Centre()
	}
}

// note draws the first of the texts that fits, or none.
func (c *cluster) note(r rect, texts []string) {
	f := plain(15, picture.Change)
	if c.m.As != story.Nobody {
		f.Colour = picture.Muted
	}
	if i := slices.IndexFunc(texts, func(text string) bool { return plain(13, "").Width(text) <= r.W }); i >= 0 {
		c.TextIn(r, picture.Left, f, texts[i])
	}
}

// news returns the symbols whose change the story is about, and ways to say so.
func (c *cluster) news() (symbols []int, texts []string) {
	m := c.m
	if m.Focus == story.Nobody {
		return nil, nil
	}
	for _, change := range m.Missed(m.Focus) {
		symbols = append(symbols, change.Symbol)
	}
	if j := m.Action.Symbol - 1; m.Phase == story.Write && !slices.Contains(symbols, j) {
		symbols = append(symbols, j)
		slices.Sort(symbols)
	}
	switch len(symbols) {
	case 0:
		return nil, nil
	case 1:
		j := symbols[0]
		old := m.Was.Message[j]
		if m.Phase != story.Write {
			old = c.Field.Sub(m.Now.Message[j], m.Missed(m.Focus)[0].Delta)
		}
		change := c.Say("scene.change", c.Symbol(j), c.Elem(old), c.Elem(m.Now.Message[j]))
		return symbols, []string{c.Say("scene.unlogged", change), change}
	}
	change := c.Say("scene.changes", len(symbols))
	return symbols, []string{c.Say("scene.unlogged", change), change}
}

// nodes draws the other nodes in a grid, the bench below, and the wires between.
func (c *cluster) nodes(area rect) {
	c.workbench(&area)
	var others []int
	for node := range c.m.Now.Stores {
		if node != c.m.Focus {
			others = append(others, node)
		}
	}
	// The wires are drawn first, so that the cards cover their ends.
	places := c.arrange(len(others), rect{X: area.X, Y: area.Y, W: area.W, H: area.H - leastWireRoom})
	for i, node := range others {
		c.cards[node] = places[i]
	}
	area.CutTop(places[len(places)-1].Bottom() - area.Y)
	c.wires(area)
	for _, node := range others {
		c.node(node)
	}
}

// workbench draws the focus, or the reader, at the bottom of the area, with its working.
func (c *cluster) workbench(area *rect) {
	const benchHeight, linesHeight = 96, 40
	var lines rect
	if c.narrow {
		lines = area.CutBottom(linesHeight + 4)
		lines.CutTop(4)
	}
	row := area.CutBottom(benchHeight)
	count := c.m.Trace.NodeSize
	if c.m.Focus == story.Nobody {
		count = c.Symbols
	}
	cell, _ := c.cellSize(cells{}, 22)
	width := max(float64(count)*(cell+cellGap)+2*cardPadding, 168)
	if c.narrow {
		c.bench = row.Centre().Around(min(width, row.W), row.H)
	} else {
		// The working goes to the right; the bench is as central as that allows.
		room := clamp(0.42*row.W, 150, 250)
		width = min(width, row.W-room)
		c.bench = rect{X: min(row.Centre().X-width/2, row.Right()-room-width), Y: row.Y, W: width, H: row.H}
		lines = row
		lines.CutLeft(c.bench.Right() + 16 - row.X)
	}
	c.bench = c.bench.Snapped()
	if c.m.Focus == story.Nobody {
		c.reader()
	} else {
		c.cards[c.m.Focus] = c.bench
		c.node(c.m.Focus)
	}
	c.working(lines)
}

// broadcast flies the message, or a write, to the nodes that take it.
func (c *cluster) broadcast() {
	m := c.m
	if m.Phase != story.Encode && m.Phase != story.Write {
		return
	}
	for node, status := range m.Now.Status {
		card, shown := c.cards[node]
		if !shown || status != sim.Serving || !m.Sees(node) {
			continue
		}
		start := 0.15 * float64(node) / float64(len(m.Now.Status))
		to := card.At(0.5, 0.6)
		c.Move(picture.Motion{Start: start, End: start + 0.5, From: c.source.Minus(to), Enters: true, Leaves: true},
			func() {
				if m.Phase == story.Encode {
					c.Dot(to, 8, picture.Bar)
					return
				}
				c.Dot(to, 12, picture.Change)
				c.Text(to, picture.Middle, bold(14, picture.Card), "δ")
			})
	}
}
