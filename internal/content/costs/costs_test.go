package costs_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/dev/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestCostsAreTheSymbolsThatTheSimulationMoves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, wanted := rapid.IntRange(3, 7).Draw(t, "n"), rapid.IntRange(1, 60).Draw(t, "B")
		code := rapid.SampledFrom(sim.Codes()).Draw(t, "code")
		shape := sim.Shape{Code: code, N: n, K: rapid.IntRange(1, n-1).Draw(t, "k")}
		trace := testkit.Must(sim.Run(sim.Scenario{
			Code: code, Field: 1<<31 - 1, N: n, K: shape.K, Symbols: wanted,
			Actions: []sim.Action{{Do: sim.Update, Node: n}, {Do: sim.Repair, Node: n}, {Do: sim.Read}},
		}))
		moved := func(event int) int { return len(slices.Concat(trace.Events[event].Downloads...)) }
		got, want := costs.Of(shape, wanted), (costs.Downloads{Update: moved(0), Repair: moved(1), Fetch: moved(2)})
		if got != want {
			t.Fatalf("the costs are %+v, but %+v were moved", got, want)
		}
		b := float64(trace.Scenario.Symbols)
		if got := costs.TradeoffOf(shape); math.Abs(got.Storage*b-float64(trace.NodeSize))+
			math.Abs(got.Bandwidth*b-float64(moved(1))) > 1e-9 {
			t.Fatalf("the trade-off point is %+v", got)
		}
		corners, point := costs.BestTradeoffs(n, shape.K), costs.TradeoffOf(shape)
		if code != sim.MDS && corners[0] != point || code == sim.MDS && corners[shape.K-1].Storage != point.Storage {
			t.Fatalf("%+v is at neither end of %v", costs.TradeoffOf(shape), corners)
		}
	})
}

func TestALogEntryIsNeverDearerThanAnUpdate(t *testing.T) {
	if got := costs.Logged(9, 8); got != 2 {
		t.Errorf("9 symbols with 7 changes each, or none, take %g symbols of 3 bits", got)
	}
	for _, q := range []uint64{2, 3, 11, 256, 1021} {
		for symbols := 1; symbols <= int(q)+1; symbols++ {
			if got := costs.Logged(symbols, q); got < 1 || got > 2+1e-12 {
				t.Fatalf("B = %d in GF(%d) takes %g symbols", symbols, q, got)
			}
		}
	}
}
