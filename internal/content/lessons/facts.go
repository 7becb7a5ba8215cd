package lessons

import (
	"fmt"

	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/content/story"
)

// Facts returns the numbers of a story that a page may quote. Those of its last
// update are there at every step, so that a page can ask for them in advance.
func Facts(now *story.Moment) (map[string]string, error) {
	m, err := now.AtPhase(story.Verdict)
	if err != nil {
		return nil, err
	}
	scenario := now.Trace.Scenario
	w, cost := m.Working, m.Costs()
	facts := map[string]any{
		"q": scenario.Field, "slots": scenario.Field + 1, "n": scenario.N, "k": scenario.K, "B": m.Symbols,
		"A":      m.Trace.NodeSize,
		"stored": scenario.N * m.Trace.NodeSize, "node": m.Focus + 1, "recipe": now.Recipe(m.Focus, 0),
		"stale":  len(story.Differing(m.Before.Stores[m.Focus], m.Before.Truth[m.Focus])),
		"logged": m.Bits(costs.Logged(m.Symbols, scenario.Field)), "repair": cost.Repair, "fetch": cost.Fetch,
		"downloaded": m.Downloaded(), "each": len(m.Downloads[0]), "tolerate": m.Action.Tolerate,
		"ratio": m.Ratio(w.Differences[0], w.Differences[1]), "outcome": w.Outcome, "correct": m.Correct,
		"belief": m.Belief(), "truth": m.Truth(), "changes": len(m.Missed(m.Focus)),
		"candidates": m.Named(w.Candidates),
	}
	for i := range min(m.Trace.NodeSize, 3) {
		row, _ := m.Trace.Coder().Row(m.Focus, i)
		facts[fmt.Sprint("mixture", i+1)] = m.Combination(row, nil)
	}
	for i := range 2 {
		facts[fmt.Sprint("fresh", i+1)] = w.Fresh[i]
		facts[fmt.Sprint("own", i+1)] = w.Stale[i]
		facts[fmt.Sprint("d", i+1)] = w.Differences[i]
		facts[fmt.Sprint("helper", i+1)] = m.Action.Helpers[min(i, len(m.Helpers)-1)]
		facts[fmt.Sprint("second", i+1)] = m.Table.Coefficients(1)[i]
	}
	if missed := m.Missed(m.Focus); missed != nil {
		j := missed[0].Symbol
		facts["symbol"], facts["delta"], facts["coefficient"] = m.Symbol(j), missed[0].Delta, m.Table.Coefficients(j)[0]
		facts["old"], facts["new"] = scenario.Message[j], m.Now.Message[j]
	}
	facts["held"], facts["holds"] = m.Before.Stores[m.Focus][0], m.After.Stores[m.Focus][0]
	texts := make(map[string]string, len(facts))
	for name, value := range facts {
		texts[name] = fmt.Sprint(value)
	}
	return texts, nil
}
