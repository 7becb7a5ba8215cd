package app

import (
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/costs"
)

// costsView compares what the codes download and store.
type costsView struct{}

var _ view = costsView{}

func (costsView) screen(p *page) (screen, error) {
	steps := []string{p.Say("costs.download"), p.Say("costs.tradeoff"), p.Say("costs.compare")}
	step, shapes := p.stepOf(len(steps)), everyCode(p.trace.Scenario)
	sc := []func(*page, []sim.Shape) screen{downloadScreen, tradeoffScreen, comparisonScreen}[step](p, shapes)
	sc.steps, sc.step, sc.facts = steps, step, map[string]string{}
	for _, shape := range shapes {
		sc.facts["overhead-"+string(shape.Code)] = decimal(costs.Overhead(shape))
	}
	return sc, nil
}
