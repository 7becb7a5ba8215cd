package lessons

import (
	"fmt"
	"maps"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/content/story"
)

// Facts returns the numbers of a story that a page may quote. Those of its last
// update are there at every step, so that a page can ask for them in advance.
func Facts(now *story.Moment, target ratio.Change) map[string]string {
	scenario, cost := now.Trace.Scenario, now.Costs()
	facts := map[string]any{
		"q": scenario.Field, "slots": scenario.Field + 1, "n": scenario.N, "k": scenario.K, "B": now.Symbols,
		"A": now.Trace.NodeSize, "size": now.Bytes(1),
		"bits": now.Bits(1), "repair": cost.Repair, "fetch": cost.Fetch,
		"repair-bytes": now.Bytes(cost.Repair), "update-bytes": now.Bytes(cost.Update),
	}
	if m, err := now.AtPhase(story.Verdict); err == nil {
		facts["recipe"] = now.Recipe(m.Focus, 0)
		facts["remainder"] = remainder(m)
		maps.Copy(facts, updateFacts(m, target))
	}
	maps.Copy(facts, goals(now, target))
	texts := make(map[string]string, len(facts))
	for name, value := range facts {
		texts[name] = fmt.Sprint(value)
	}
	return texts
}

func updateFacts(m *story.Moment, target ratio.Change) map[string]any {
	w, missed := m.Working, m.Missed(m.Focus)
	facts := map[string]any{
		"node": m.Focus + 1, "stale": len(story.Differing(m.Before.Stores[m.Focus], m.Before.Truth[m.Focus])),
		"downloaded": m.Downloaded(), "tolerate": m.Action.Tolerate,
		"ratio": m.Ratio(w.Differences[0], w.Differences[1]), "outcome": w.Outcome, "correct": m.Correct,
		"belief": m.Belief(), "truth": m.Truth(), "changes": len(missed), "candidates": m.Named(w.Candidates),
		"enough": len(fitting(m, w.Differences[0])) == 1,
		"store":  m.Vector(m.Before.Stores[m.Focus]),
		"held":   m.Before.Stores[m.Focus][0], "holds": m.After.Stores[m.Focus][0],
	}
	facts["conclusion"] = m.Belief()
	if w.Changes != nil {
		facts["conclusion"] = "$" + m.Belief() + "$"
	}
	for i := range min(m.Trace.NodeSize, 3) {
		row, _ := m.Trace.Coder().Row(m.Focus, i)
		facts[fmt.Sprint("mixture", i+1)] = m.Combination(row, nil)
	}
	for i := range 2 {
		numbered := map[string]any{
			"fresh": w.Fresh[i], "own": w.Stale[i], "d": w.Differences[i],
			"helper": m.Action.Helpers[min(i, len(m.Helpers)-1)], "working": m.HelperWorking(i),
			"target": m.Field.Mul(target.Delta, m.Table.Coefficients(target.Symbol)[i]),
		}
		if psi := m.Trace.Scenario.Psi; psi != nil {
			numbered["psi"] = m.Vector(psi[m.Helpers[i]])
		}
		if missed != nil {
			numbered["weight"] = m.Table.Coefficients(missed[0].Symbol)[i]
		}
		for name, value := range numbered {
			facts[fmt.Sprint(name, i+1)] = value
		}
	}
	if missed != nil {
		j := missed[0].Symbol
		row, _ := m.Trace.Coder().Row(m.Focus, 0)
		facts["symbol"], facts["delta"] = m.Symbol(j), missed[0].Delta
		facts["place"], facts["share"] = m.Place(j), row[j]
		facts["old"], facts["new"] = m.Trace.Scenario.Message[j], m.Now.Message[j]
	}
	return facts
}

// fitting returns the symbols of which some change would give this first difference.
func fitting(m *story.Moment, difference gf.Elem) (symbols []int) {
	for j := range m.Symbols {
		if (m.Table.Coefficients(j)[0] == 0) == (difference == 0) {
			symbols = append(symbols, j)
		}
	}
	return symbols
}

// remainder shows how the focus's first mixture, as a plain integer, wraps round in a prime field.
func remainder(m *story.Moment) string {
	row, _ := m.Trace.Coder().Row(m.Focus, 0)
	var sum uint64
	for j, value := range m.Trace.Start.Message {
		sum += uint64(row[j]) * uint64(value)
	}
	q := m.Field.Order()
	return fmt.Sprintf("%d = %d·%d + %d", sum, sum/q, q, sum%q)
}
