package lowerbound_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/stalemate/core/edge"
	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mds"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lowerbound"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/dev/testkit"
)

func TestOneHelperFewerThan2tCannotFollowTChanges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		changes := rapid.IntRange(1, 9).Draw(t, "t")
		n := rapid.IntRange(2*changes+1, 20).Draw(t, "n")
		s := sim.Scenario{Code: sim.Edge, N: n, K: rapid.IntRange(1, n-1).Draw(t, "k"), Actions: []sim.Action{}}
		s.Symbols = min(rapid.IntRange(1, 40).Draw(t, "B"), s.Shape().MostSymbols())
		s.Field = s.Shape().FieldFrom(rapid.SampledFrom([]uint64{2, 256, 1 << 32}).Draw(t, "q"), s.Symbols)
		trace := testkit.Must(sim.Run(s))
		if rapid.Bool().Draw(t, "∞ on the first helper's edge") &&
			!slices.Contains(trace.Scenario.X, edge.Point(s.Field)) {
			s.X, s.Y = trace.Edge.Points()
			s.X[edge.Pairs(n-1)] = edge.Point(s.Field)
			trace = testkit.Must(sim.Run(s))
		}
		worlds := lowerbound.TooFewForSeveral(trace, changes).Worlds
		for i, w := range worlds {
			old, fresh := testkit.Must(trace.Edge.Encode(w.Old)), testkit.Must(trace.Edge.Encode(w.New))
			var answers []gf.Elem
			for helper := range 2*changes - 1 {
				answers = append(answers, testkit.Must(trace.Edge.Answer(helper, fresh[helper], n-1)))
			}
			encoded := slices.Equal(w.Holds, old[n-1]) && slices.Equal(w.Needs, fresh[n-1])
			if !encoded || !slices.Equal(w.Answers, answers) || len(story.Differing(w.Old, w.New)) != changes {
				t.Fatalf("world %d is not what %d changes give: %+v", i+1, changes, w)
			}
		}
		a, b := worlds[0], worlds[1]
		if !slices.Equal(a.Holds, b.Holds) || !slices.Equal(a.Answers, b.Answers) || slices.Equal(a.Needs, b.Needs) {
			t.Fatalf("the worlds must look the same and need different stores: %+v", worlds)
		}
	})
}

// Theorem 4 is about exactly k helpers. With k+1, less than 2k symbols can do.
func TestThreeHelpersRebuildAnMDSNodeFromThreeSymbols(t *testing.T) {
	f := testkit.Field(11)
	code := testkit.Must(mds.New(f, 4, 2, 2))
	row := func(node, index int) []gf.Elem { return testkit.Must(code.Row(node, index)) }
	for weights := range gf.Elem(11 * 11 * 11) {
		rows := gf.Matrix{row(3, 0), row(3, 1)}
		for helper, weight := range []gf.Elem{weights % 11, weights / 11 % 11, weights / 121} {
			rows = append(rows, f.AddScaled(row(helper, 0), weight, row(helper, 1)))
		}
		_, sent := f.Reduce(rows[2:])
		if _, all := f.Reduce(rows); len(all) == len(sent) {
			return
		}
	}
	t.Error("no three symbols give the node's two")
}
