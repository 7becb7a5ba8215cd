package lowerbound

import (
	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
)

// TooFewForSeveral is the bound for t changes, on an edge code with n > 2t. The first
// 2t−1 helpers answer. Their answers cannot see some change z of the first 2t symbols,
// as that has one unknown too many. In one world the message gains the first half of z,
// and in the other it loses the second half.
func TooFewForSeveral(t *sim.Trace, changes int) Witness {
	f, old, helpers := t.Field, t.Scenario.Message, 2*changes-1
	rows := make(gf.Matrix, helpers)
	for helper := range rows {
		row, _ := t.Edge.Row(staleNode(t), helper)
		rows[helper] = row[:2*changes]
	}
	unseen := f.NullSpace(rows)[0]
	gained := f.AddScaled(old, 1, unseen[:changes])
	var w Witness
	for i, fresh := range [2][]gf.Elem{gained, f.AddScaled(gained, f.Neg(1), unseen)} {
		var stores gf.Matrix
		w.Worlds[i], stores = world(t, old, fresh, 0)
		for helper := range helpers {
			answer, _ := t.Edge.Answer(helper, stores[helper], staleNode(t))
			w.Worlds[i].Answers = append(w.Worlds[i].Answers, answer)
		}
	}
	return w
}
