package app

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/text/document"
)

// costsView compares what the codes download and store.
type costsView struct{}

var _ view = costsView{}

func (costsView) screen(p *page) (screen, error) {
	told, shapes := p.tell(p.trace), everyCode(p.trace.Scenario)
	sc := screen{steps: []string{p.Say("costs.download"), p.Say("costs.tradeoff")}, facts: map[string]string{}}
	sc.step = p.stepOf(len(sc.steps))
	for _, shape := range shapes {
		sc.facts["overhead-"+string(shape.Code)] = decimal(costs.Overhead(shape))
	}
	if sc.step == 1 {
		sc.title, sc.body = p.Say("costs.tradeoff.title"), document.Doc{told.Para("costs.tradeoff.text")}
		for _, code := range sim.Codes() {
			sc.body = append(sc.body, told.Para("costs.tradeoff."+string(code)))
		}
		sc.body = append(sc.body, tradeoffTable(p, shapes))
		sc.scene = scene.Charts(told.Voice, sc.title, tradeoffChart(p, shapes))
		return sc, nil
	}
	var charts []scene.Chart
	for _, shape := range shapes {
		charts = append(charts, downloadChart(p, told, shape))
	}
	sc.title = p.Say("costs.download.title")
	sc.body = document.Doc{
		told.Para("costs.download.text"), costTable(p, told, shapes), told.Aside("costs.logged.text"),
	}
	sc.scene = scene.Charts(told.Voice, sc.title, charts...)
	return sc, nil
}

func costTable(p *page, told *story.Story, shapes []sim.Shape) document.Table {
	keys := []string{"costs.symbols", "costs.overhead", "costs.update", "costs.logged", "meter.whole", "meter.fetch"}
	table := document.Table{
		Caption: p.Say("costs.caption", told.Trace.Scenario.N, told.Trace.Scenario.K), Head: []string{p.Say("ui.code")},
	}
	for _, key := range keys {
		table.Add(p.Say(key))
	}
	table.Rows[2].Tone = picture.Helper
	for _, shape := range shapes {
		symbols, _ := shape.Pad(told.Symbols)
		cost := costs.Of(shape, symbols)
		table.Head = append(table.Head, codeName(p, shape))
		for i, cell := range []string{
			strconv.Itoa(symbols), decimal(costs.Overhead(shape)) + "×", strconv.Itoa(cost.Update),
			decimal(costs.Logged(symbols, told.Field.Order())), strconv.Itoa(cost.Repair), strconv.Itoa(cost.Fetch),
		} {
			table.Rows[i].Cells = append(table.Rows[i].Cells, cell)
		}
	}
	return table
}

func downloadChart(p *page, told *story.Story, shape sim.Shape) scene.Chart {
	const longest = 4096
	ticks := []float64{1, 4, 16, 64, 256, 1024, longest}
	series := []scene.Series{
		{Name: p.Say("meter.fetch"), Pen: picture.Pen{Colour: picture.Bar, Weight: 2.5}},
		{Name: p.Say("meter.whole"), Pen: picture.Pen{Colour: picture.Stale, Weight: 1.5, Marker: picture.Square}},
		{Name: p.Say("costs.update"), Pen: picture.Pen{Colour: picture.Helper, Weight: 5}},
		{Name: p.Say("costs.bound"), Pen: picture.Pen{Colour: picture.Ink, Weight: 1.5, Dashed: true}},
		{Name: p.Say("costs.logged"), Pen: picture.Pen{Colour: picture.Change, Weight: 1.5, Marker: picture.Round}},
	}
	least, _ := shape.Pad(1)
	last := least
	for last*2 <= longest {
		last *= 2
	}
	for symbols := least; symbols <= last; symbols *= 2 {
		cost := costs.Of(shape, symbols)
		for i, y := range []float64{
			float64(cost.Fetch), float64(cost.Repair), float64(cost.Update), float64(cost.Update),
			costs.Logged(symbols, told.Field.Order()),
		} {
			// A line without markers needs only its ends, and its dashes then run evenly.
			if series[i].Marker != picture.NoMarker || symbols == least || symbols == last {
				series[i].Points = append(series[i].Points, at(symbols, y))
			}
		}
	}
	own, _ := shape.Pad(told.Symbols)
	series = append(series, yours(p.Say("costs.yours"), at(own, costs.Of(shape, own).Update)))
	first := slices.IndexFunc(ticks, func(tick float64) bool { return tick > float64(2*shape.K) }) - 1
	return scene.Chart{
		Title: p.Say("costs.chart", codeName(p, shape), decimal(costs.Overhead(shape))), Series: series,
		X: scene.Axis{Title: p.Say("costs.x"), Log: true, Ticks: ticks[first:]},
		Y: scene.Axis{Title: p.Say("meter.title"), Log: true, Ticks: ticks},
	}
}

func tradeoffTable(p *page, shapes []sim.Shape) document.Table {
	table := document.Table{
		Caption: p.Say("costs.shares"),
		Head:    []string{p.Say("ui.code"), p.Say("column.stores"), p.Say("column.repair")},
	}
	for _, shape := range shapes {
		table.Add(codeName(p, shape), decimal(costs.TradeoffOf(shape).Storage),
			decimal(costs.TradeoffOf(shape).Bandwidth))
	}
	return table
}

func tradeoffChart(p *page, shapes []sim.Shape) scene.Chart {
	corners := costs.BestTradeoffs(shapes[0].N, shapes[0].K)
	x, y := evenTicks(corners[0].Storage), evenTicks(1)
	curve := scene.Series{
		Name: p.Say("costs.curve"), Pen: picture.Pen{Colour: picture.Ink, Weight: 2},
		Points: []picture.Point{at(slices.Max(x), corners[0].Bandwidth)},
	}
	for _, corner := range corners {
		curve.Points = append(curve.Points, at(corner.Storage, corner.Bandwidth))
	}
	least := curve.Points[len(curve.Points)-1]
	curve.Points = append(curve.Points, at(least.X, slices.Max(y)))
	series := []scene.Series{
		curve, {
			Name: p.Say("costs.msr"), Pen: picture.Pen{Colour: picture.Bar, Marker: picture.Round},
			Points: []picture.Point{least},
		},
	}
	for _, shape := range shapes {
		point := scene.Series{
			Name: codeName(p, shape), Pen: story.Describe(shape.Code).Layout().Pen,
			Points: []picture.Point{at(costs.TradeoffOf(shape).Storage, costs.TradeoffOf(shape).Bandwidth)},
		}
		series = append(series, point)
	}
	return scene.Chart{
		Title: p.Say("costs.tradeoff.chart", shapes[0].N, shapes[0].K), Series: series,
		X: scene.Axis{Title: p.Say("costs.storage"), Ticks: x},
		Y: scene.Axis{Title: p.Say("costs.bandwidth"), Ticks: y},
	}
}
