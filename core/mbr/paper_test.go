package mbr_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/ratio"
	kit "example.com/stalemate/internal/dev/testkit"
)

func TestMain(m *testing.M) { kit.Main(m) }

var (
	examplePsi     = gf.Matrix{{3, 1, 10}, {4, 8, 8}, {1, 5, 9}, {1, 6, 5}}
	exampleMessage = []gf.Elem{2, 7, 1, 8, 3}
)

func example() *mbr.Code { return kit.Must(mbr.New(kit.Field(11), 2, examplePsi, nil)) }

func find(q uint64, n, k, stripes int) *mbr.Code {
	return kit.Must(mbr.Find(kit.Field(q), n, k, stripes, mbr.Search{Seed: 1}))
}

func update(code *mbr.Code, old, fresh gf.Matrix, stale int, helpers []int) ratio.Result {
	var answers []gf.Elem
	for _, helper := range helpers {
		answers = append(answers, kit.Must(code.Answer(helper, fresh[helper], stale)))
	}
	return kit.Must(code.Update(stale, old[stale], helpers, answers))
}

func TestTheWorkedExample(t *testing.T) {
	code := example()
	old, fresh := kit.Must(code.Encode(exampleMessage)), kit.Must(code.Encode([]gf.Elem{9, 7, 1, 8, 3}))
	table, result := kit.Must(code.Table(3, []int{0, 1})), update(code, old, fresh, 3, []int{0, 1})
	var columns gf.Matrix
	for symbol := range 5 {
		columns = append(columns, table.Coefficients(symbol))
	}
	for want, got := range map[string]any{
		"[[5 8 5] [7 5 1] [10 6 1] [7 6 4]]":                     old,
		"[[3 4] [8 10] [6 4] [3 6] [10 0]]":                      columns,
		"{{patched [{0 7}] []} [0 4] [1 9] [10 6] [3 6 4] true}": result,
		"[1 6 0 5 0]":           kit.Must(code.Row(3, 0)),
		"[{1 [0 3]} {2 [0 3]}]": code.Census().Failing,
	} {
		if fmt.Sprint(got) != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestTheExamplesTwoFailures(t *testing.T) {
	code := example()
	old, fresh := kit.Must(code.Encode(exampleMessage)), kit.Must(code.Encode([]gf.Elem{2, 7, 1, 8, 4}))
	for stale, want := range map[int]ratio.Outcome{1: ratio.Current, 2: ratio.Ambiguous} {
		if got := update(code, old, fresh, stale, []int{0, 3}); got.Outcome != want ||
			!slices.Equal(got.Store, old[stale]) {
			t.Errorf("node %d: %+v, want %s and the store left alone", stale, got, want)
		}
	}
}

func TestDoubleChangesPassForSingleOnes(t *testing.T) {
	code, f := example(), kit.Field(11)
	old, fooled, fooledWithCheck := kit.Must(code.Encode(exampleMessage)), 0, 0
	for pair := range kit.Subsets(5, 2, -1) {
		for deltas := range gf.Elem(100) {
			fresh := kit.Must(code.Encode(kit.Changed(f, kit.Changed(f, exampleMessage, pair[0], 1+deltas/10), pair[1],
				1+deltas%10)))
			if update(code, old, fresh, 3, []int{0, 1}).Outcome == ratio.Patched {
				fooled++
			}
			if update(code, old, fresh, 3, []int{0, 1, 2}).Outcome == ratio.Patched {
				fooledWithCheck++
			}
		}
	}
	// The third helper catches many, and is no guarantee.
	if fooled != 300 || fooledWithCheck == 0 || fooledWithCheck >= fooled/2 {
		t.Errorf("%d double changes fool the node, and %d with the check", fooled, fooledWithCheck)
	}
}

// Each is q, n, k and P. All have fully working codes.
var smallCodes = [][4]int{
	{5, 3, 1, 1}, {7, 3, 2, 1}, {11, 4, 2, 1}, {16, 4, 3, 1}, {27, 4, 1, 2}, {32, 5, 3, 1}, {49, 4, 2, 2},
}

func TestTheorem2EveryUpdateInSmallCodes(t *testing.T) {
	for _, c := range smallCodes {
		f, n, code := kit.Field(uint64(c[0])), c[1], find(uint64(c[0]), c[1], c[2], c[3])
		message := kit.Ramp(f, code.Symbols())
		old := kit.Must(code.Encode(message))
		for change := range code.Symbols() * c[0] {
			symbol, delta := change/c[0], gf.Elem(change%c[0])
			fresh := kit.Must(code.Encode(kit.Changed(f, message, symbol, delta)))
			for stale := range n {
				for helpers := range kit.Subsets(n, 2, stale) {
					got := update(code, old, fresh, stale, helpers)
					named := delta == 0 && got.Outcome == ratio.Current ||
						slices.Equal(got.Changes, []ratio.Change{{Symbol: symbol, Delta: delta}})
					if !named || !slices.Equal(got.Store, fresh[stale]) {
						t.Fatalf("%v: node %d with %v after %d+%d: %+v", c, stale, helpers, symbol, delta, got)
					}
				}
			}
		}
	}
}

func checkRead(t rapid.TB, code *mbr.Code, message []gf.Elem, stores gf.Matrix, nodes []int) {
	var answers gf.Matrix
	for _, node := range nodes {
		answers = append(answers, kit.Must(code.ReadAnswer(node, stores[node], nodes)))
	}
	if sent := len(slices.Concat(answers...)); sent != code.Symbols() {
		t.Fatalf("reading from %v moves %d symbols, want B", nodes, sent)
	}
	fromAnswers := kit.Must(code.ReadAnswers(nodes, answers))
	fromStores := kit.Must(code.ReadStores(nodes, kit.Pick(stores, nodes)))
	lenient := gf.Matrix{kit.Must(code.Read(nodes, answers)), kit.Must(code.Read(nodes, kit.Pick(stores, nodes)))}
	for _, got := range append(lenient, fromAnswers, fromStores) {
		if !slices.Equal(got, message) {
			t.Fatalf("nodes %v read %v, want %v", nodes, got, message)
		}
	}
}

func checkRepair(t rapid.TB, code *mbr.Code, stores gf.Matrix, lost int, helpers []int) {
	var answers gf.Matrix
	for _, helper := range helpers {
		answers = append(answers, kit.Must(code.RepairAnswer(helper, stores[helper], lost)))
	}
	// At the minimum-bandwidth point, a repair downloads no more than the node stores.
	got := kit.Must(code.Repair(lost, helpers, answers))
	if !slices.Equal(got, stores[lost]) || len(slices.Concat(answers...)) != code.NodeSize() {
		t.Fatalf("node %d is repaired to %v from %v, want %v", lost, got, answers, stores[lost])
	}
}

// This covers the tiny fields too, where no update can work.
func TestTheorem3EveryReadAndRepair(t *testing.T) {
	for _, q := range []uint64{2, 3, 4, 5, 7, 8} {
		for n := 3; n <= 10; n++ {
			for k := 1; k < n; k++ {
				// With q+2 symbols, the search has nothing to do.
				code, err := mbr.Find(kit.Field(q), n, k, 1+int(q+1)/mbr.StripeSize(n, k), mbr.Search{})
				if (err == nil) != mbr.Fits(q, n, k) || err != nil && q >= uint64(n) {
					t.Fatalf("(%d,%d) in GF(%d): %v", n, k, q, err)
				}
				if err == nil {
					checkEveryReadAndRepair(t, kit.Field(q), code, n, k)
				}
			}
		}
	}
}

func checkEveryReadAndRepair(t *testing.T, f *gf.Field, code *mbr.Code, n, k int) {
	kit.Must(mbr.New(f, k, code.Psi(), code.Eta()))
	message := kit.Ramp(f, code.Symbols())
	stores := kit.Must(code.Encode(message))
	for nodes := range kit.Subsets(n, k, -1) {
		checkRead(t, code, message, stores, nodes)
	}
	for lost := range n {
		for helpers := range kit.Subsets(n, n-1, lost) {
			checkRepair(t, code, stores, lost, helpers)
		}
	}
}

func TestTheorems2And3InLargerCodes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := kit.Field(rapid.SampledFrom([]uint64{1<<31 - 1, 4294967291, 1 << 32, 1 << 29}).Draw(t, "q"))
		n := rapid.IntRange(3, 20).Draw(t, "n")
		k := rapid.IntRange(1, n-1).Draw(t, "k")
		code := kit.Must(mbr.Find(f, n, k, rapid.IntRange(1, 3).Draw(t, "P"),
			mbr.Search{Seed: rapid.Uint64().Draw(t, "seed")}))
		message, nodes := kit.Vector(t, f, code.Symbols()), kit.Shuffled(t, n)
		changed := kit.Changed(f, message, rapid.IntRange(0, len(message)-1).Draw(t, "symbol"),
			kit.Elem(f).Draw(t, "delta"))
		old, fresh := kit.Must(code.Encode(message)), kit.Must(code.Encode(changed))
		if got := update(code, old, fresh, nodes[0], nodes[1:3]); !slices.Equal(got.Store, fresh[nodes[0]]) {
			t.Fatalf("the update gives %+v", got)
		}
		if last := code.NodeSize() - 1; f.Dot(kit.Must(code.Row(0, last)), message) != old[0][last] {
			t.Fatal("Row does not make the stored symbol")
		}
		checkRead(t, code, message, old, nodes[:k])
		checkRepair(t, code, old, nodes[0], nodes[1:])
	})
}
