package story

import (
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
)

// FoolingWrite returns a write that, with those that the focus has missed, passes for
// one change of yet another symbol, to the helpers of the step's table. Symbols are
// among the first count, and values at most largest. There may be no such write.
func (m *Moment) FoolingWrite(count int, largest gf.Elem) (sim.Action, bool) {
	f, missed := m.Field, m.Missed(m.Focus)
	var differences []gf.Elem
	for _, change := range missed {
		differences = f.AddScaled(differences, change.Delta, m.Table.Coefficients(change.Symbol))
	}
	if differences == nil {
		return sim.Action{}, false
	}
	cross := func(a, b []gf.Elem) gf.Elem { return f.Sub(f.Mul(a[0], b[1]), f.Mul(a[1], b[0])) }
	var free []int
	var columns gf.Matrix
	for i := range count {
		// Starting in the middle keeps both pixels clear of the picture's edge.
		j := (i + count*5/8 + 3) % count
		if !slices.ContainsFunc(missed, func(change ratio.Change) bool { return change.Symbol == j }) {
			free, columns = append(free, j), append(columns, m.Table.Coefficients(j))
		}
	}
	crosses := make([]gf.Elem, len(free))
	for i := range free {
		// The differences lie in the decoy's slot when their cross product with its column is 0.
		decoy := columns[(i+len(free)*3/4)%len(free)]
		for j := range free {
			crosses[j] = cross(decoy, columns[j])
		}
		for j, reciprocal := range f.Reciprocals(crosses) {
			delta := f.Mul(cross(differences, decoy), reciprocal)
			if value := f.Add(m.Now.Message[free[j]], delta); delta != 0 && value <= largest {
				return sim.Action{Do: sim.Write, Symbol: free[j] + 1, Value: value}, true
			}
		}
	}
	return sim.Action{}, false
}
