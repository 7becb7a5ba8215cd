package app

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/internal/atlas"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/mathtext"
)

func at[X, Y int | uint64 | float64](x X, y Y) picture.Point {
	return picture.Point{X: float64(x), Y: float64(y)}
}

func decimal(v float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(v, 'f', 2, 64), "0"), ".")
}

// bothCodes returns the two shapes at a story's (n,k). Two nodes have no MBR code.
func bothCodes(tale *story.Story) []costs.Shape {
	n, k := tale.Shape().N, tale.Shape().K
	if n < 3 {
		return []costs.Shape{{MDS: true, N: n, K: k}}
	}
	return []costs.Shape{{N: n, K: k}, {MDS: true, N: n, K: k}}
}

func (s *Session) codeName(shape costs.Shape) string {
	if shape.MDS {
		return s.Say("code.mds")
	}
	return s.Say("code.mbr")
}

func (s *Session) costs(p place) screen {
	tale := s.tell(p)
	sc := screen{steps: []string{s.Say("costs.download"), s.Say("costs.tradeoff")}, step: p.stepOf(2), facts: map[string]string{}}
	shapes := bothCodes(tale)
	for _, shape := range shapes {
		sc.facts["overhead-"+strings.ToLower(s.codeName(shape))] = decimal(float64(shape.N) * shape.Tradeoff().Storage)
	}
	if sc.step == 1 {
		sc.title = s.Say("costs.tradeoff.title")
		sc.body = document.Doc{tale.Para("costs.tradeoff.text"), tale.Para("costs.tradeoff.mbr"), tale.Para("costs.tradeoff.mds"), s.tradeoffTable(shapes)}
		sc.scene = scene.Charts(tale.Voice, sc.title, s.tradeoffChart(shapes))
		return sc
	}
	var charts []scene.Chart
	for _, shape := range shapes {
		charts = append(charts, s.downloadChart(tale, shape))
	}
	sc.title = s.Say("costs.download.title")
	sc.body = document.Doc{tale.Para("costs.download.text"), s.costTable(tale, shapes), tale.Aside("costs.logged.text")}
	sc.scene = scene.Charts(tale.Voice, sc.title, charts...)
	return sc
}

func (s *Session) costTable(tale *story.Story, shapes []costs.Shape) document.Table {
	keys := []string{"costs.symbols", "costs.overhead", "costs.update", "costs.logged", "meter.whole", "meter.fetch"}
	table := document.Table{Caption: s.Say("costs.caption", tale.Shape().N, tale.Shape().K), Head: []string{s.Say("ui.code")}}
	for _, key := range keys {
		table.Add(s.Say(key))
	}
	table.Rows[2].Tone = picture.Helper
	for _, shape := range shapes {
		symbols, _ := shape.Pad(tale.Symbols)
		cost := shape.Costs(symbols)
		table.Head = append(table.Head, s.codeName(shape))
		for i, cell := range []string{
			strconv.Itoa(symbols), decimal(float64(shape.N)*shape.Tradeoff().Storage) + "×", strconv.Itoa(cost.Update),
			decimal(costs.Logged(symbols, tale.Field.Order())), strconv.Itoa(cost.Repair), strconv.Itoa(cost.Fetch),
		} {
			table.Rows[i].Cells = append(table.Rows[i].Cells, cell)
		}
	}
	return table
}

func (s *Session) downloadChart(tale *story.Story, shape costs.Shape) scene.Chart {
	const longest = 4096
	ticks := []float64{1, 4, 16, 64, 256, 1024, longest}
	series := []scene.Series{
		{Name: s.Say("meter.fetch"), Colour: picture.Bar, Weight: 2.5},
		{Name: s.Say("meter.whole"), Colour: picture.Stale, Weight: 1.5, Marker: scene.Square},
		{Name: s.Say("costs.update"), Colour: picture.Helper, Weight: 5},
		{Name: s.Say("costs.bound"), Colour: picture.Ink, Weight: 1.5, Dashed: true},
		{Name: s.Say("costs.logged"), Colour: picture.Change, Weight: 1.5, Marker: scene.Round},
	}
	least, _ := shape.Pad(1)
	last := least
	for last*2 <= longest {
		last *= 2
	}
	for symbols := least; symbols <= last; symbols *= 2 {
		cost := shape.Costs(symbols)
		for i, y := range []float64{float64(cost.Fetch), float64(cost.Repair), float64(cost.Update), float64(cost.Update), costs.Logged(symbols, tale.Field.Order())} {
			// A line without markers needs only its ends, and its dashes then run evenly.
			if series[i].Marker != scene.NoMarker || symbols == least || symbols == last {
				series[i].Points = append(series[i].Points, at(symbols, y))
			}
		}
	}
	yours, _ := shape.Pad(tale.Symbols)
	series = append(series, scene.Series{Name: s.Say("costs.yours"), Colour: picture.Good, Marker: scene.Ring, Points: []picture.Point{at(yours, shape.Costs(yours).Update)}})
	first := slices.IndexFunc(ticks, func(tick float64) bool { return tick > float64(2*shape.K) }) - 1
	return scene.Chart{
		Title: s.Say("costs.chart", s.codeName(shape), decimal(float64(shape.N)*shape.Tradeoff().Storage)), Series: series,
		X: scene.Axis{Title: s.Say("costs.x"), Log: true, Ticks: ticks[first:]}, Y: scene.Axis{Title: s.Say("meter.title"), Log: true, Ticks: ticks},
	}
}

func (s *Session) tradeoffTable(shapes []costs.Shape) document.Table {
	table := document.Table{Caption: s.Say("costs.shares"), Head: []string{s.Say("ui.code"), s.Say("column.stores"), s.Say("column.repair")}}
	for _, shape := range shapes {
		table.Add(s.codeName(shape), decimal(shape.Tradeoff().Storage), decimal(shape.Tradeoff().Bandwidth))
	}
	return table
}

// evenTicks returns round ticks from 0 to a little past most.
func evenTicks(most float64) []float64 {
	step := math.Pow(10, math.Floor(math.Log10(most/2)))
	for _, factor := range []float64{0.5, 2, 2, 2.5} {
		if most/step > 7 || factor < 1 {
			step *= factor
		}
	}
	var ticks []float64
	for i := 0.0; (i-1)*step < 1.05*most; i++ {
		ticks = append(ticks, i*step)
	}
	return ticks
}

func (s *Session) tradeoffChart(shapes []costs.Shape) scene.Chart {
	corners := shapes[0].BestTradeoffs()
	x, y := evenTicks(corners[0].Storage), evenTicks(1)
	curve := scene.Series{Name: s.Say("costs.curve"), Colour: picture.Ink, Weight: 2, Points: []picture.Point{at(slices.Max(x), corners[0].Bandwidth)}}
	for _, corner := range corners {
		curve.Points = append(curve.Points, at(corner.Storage, corner.Bandwidth))
	}
	least := curve.Points[len(curve.Points)-1]
	curve.Points = append(curve.Points, at(least.X, slices.Max(y)))
	series := []scene.Series{curve, {Name: s.Say("costs.msr"), Colour: picture.Bar, Marker: scene.Round, Points: []picture.Point{least}}}
	for _, shape := range shapes {
		point := scene.Series{Name: s.codeName(shape), Colour: picture.Helper, Marker: scene.Ring, Points: []picture.Point{at(shape.Tradeoff().Storage, shape.Tradeoff().Bandwidth)}}
		if shape.MDS {
			point.Colour, point.Marker = picture.Stale, scene.Square
		}
		series = append(series, point)
	}
	return scene.Chart{
		Title: s.Say("costs.tradeoff.chart", shapes[0].N, shapes[0].K), Series: series,
		X: scene.Axis{Title: s.Say("costs.storage"), Ticks: x}, Y: scene.Axis{Title: s.Say("costs.bandwidth"), Ticks: y},
	}
}

// fieldNeeds returns the orders that the chart of field sizes plots, for n ≥ 3.
func fieldNeeds(n, k int) [4]uint64 {
	entry, _ := atlas.Lookup(n, k)
	return [4]uint64{atlas.SmallestExplicit(n, 1), entry.Field, uint64(mbr.StripeSize(n, k) - 1), gf.AtLeast(uint64(2*(n+k) - 1))}
}

func (s *Session) fieldSizes(p place) screen {
	tale, scenario := s.tell(p), p.trace.Scenario
	series := []scene.Series{
		{Name: s.Say("fields.explicit"), Colour: picture.Change, Weight: 2, Marker: scene.Square},
		{Name: s.Say("fields.found"), Colour: picture.Helper, Weight: 2.5, Marker: scene.Round},
		{Name: s.Say("fields.bound"), Colour: picture.Ink, Weight: 1.5, Dashed: true},
		{Name: s.Say("fields.mds"), Colour: picture.Stale, Weight: 2.5},
		{Name: s.Say("fields.yours"), Colour: picture.Good, Marker: scene.Ring, Points: []picture.Point{at(scenario.N, scenario.Field)}},
	}
	x := scene.Axis{Title: s.Say("fields.x")}
	for n := min(scenario.K+1, costs.MaxNodes-3); n <= costs.MaxNodes; n++ {
		x.Ticks = append(x.Ticks, float64(n))
		for i := 0; i < 4 && n > max(scenario.K, 2); i++ {
			series[i].Points = append(series[i].Points, at(n, fieldNeeds(n, scenario.K)[i]))
		}
	}
	y := scene.Axis{Title: s.Say("fields.y"), Log: true, Label: func(q float64) string {
		if q <= 1<<16 {
			return decimal(q)
		}
		return "2" + mathtext.Raise(uint64(math.Round(math.Log2(q))))
	}}
	for q := uint64(1); q/16 < max(scenario.Field, 1<<20); q *= 16 {
		y.Ticks = append(y.Ticks, float64(q))
	}
	sc := screen{title: s.Say("fields.title"), steps: []string{s.Say("view.fields")}, body: document.Doc{tale.Para("fields.text")}}
	sc.scene = scene.Charts(tale.Voice, sc.title, scene.Chart{Title: s.Say("fields.chart", scenario.K), X: x, Y: y, Series: series})
	if scenario.N >= 3 {
		needs := fieldNeeds(scenario.N, scenario.K)
		table := document.Table{Caption: s.Say("fields.caption", scenario.N, scenario.K), Head: []string{s.Say("ui.code"), "q"}}
		for i, q := range needs {
			table.Add(series[i].Name, strconv.FormatUint(q, 10))
		}
		sc.body, sc.facts = append(sc.body, table), map[string]string{"found": gf.Name(needs[1]), "explicit": gf.Name(needs[0])}
	}
	sc.body = append(sc.body, tale.Aside("fields.ours"))
	if p.trace.Census != nil {
		sc.body = append(sc.body, s.improvements(p.trace))
	}
	return sc
}
