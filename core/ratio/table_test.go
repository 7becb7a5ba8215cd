package ratio_test

import (
	"fmt"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	kit "example.com/stalemate/internal/dev/testkit"
)

func Example() {
	f, _ := gf.New(11)
	table, _ := ratio.NewTable(f, gf.Matrix{{3, 8, 6, 3, 10}, {4, 10, 4, 6, 0}})
	finding, _ := table.Explain([]gf.Elem{10, 6})
	fmt.Printf("%s %+v\n", finding.Outcome, finding.Changes)
	// Output: patched [{Symbol:0 Delta:7}]
}

func TestExplainNeverGuesses(t *testing.T) {
	// Symbols 0 and 1 share a slot, 2 is at ∞, and 3 goes unseen.
	rows := gf.Matrix{{1, 2, 0, 0}, {3, 6, 5, 0}, {1, 1, 1, 1}}
	for want, differences := range map[string][]gf.Elem{
		"{current [] []}":              {0, 0},
		"{ambiguous [] [{0 2} {1 1}]}": {2, 6},
		"{patched [{2 2}] []}":         {0, 10},
		"{unexplained [] []}":          {1, 1},
		"{patched [{1 1}] []}":         {2, 6, 1},
	} {
		table := kit.Must(ratio.NewTable(kit.Field(11), rows[:len(differences)]))
		if got := fmt.Sprint(kit.Must(table.Explain(differences))); got != want || table.Works() {
			t.Errorf("%v gives %s, want %s from a table that does not work", differences, got, want)
		}
	}
}

func tableOf(symbols int) *ratio.Table {
	f := kit.Field(1<<31 - 1)
	rows := gf.NewMatrix(2, symbols)
	for j := range symbols {
		rows[0][j], rows[1][j] = 1, gf.Elem(j)
	}
	return kit.Must(ratio.NewTable(f, rows))
}

func TestLookupAllocatesNothing(t *testing.T) {
	table := tableOf(1000)
	var found []int
	if allocations := testing.AllocsPerRun(10, func() { found = table.Lookup(2, 14) }); allocations != 0 ||
		found[0] != 7 {
		t.Errorf("found %v with %v allocations", found, allocations)
	}
}

func BenchmarkLookup(b *testing.B) {
	for _, symbols := range []int{10_000, 100_000} {
		table := tableOf(symbols)
		b.Run(fmt.Sprint("B=", symbols), func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				table.Lookup(1, gf.Elem(i%symbols))
			}
		})
	}
}

func TestRaggedRowsAreRefused(t *testing.T) {
	for _, rows := range []gf.Matrix{{{1, 2, 3}, {4, 5}}, {{1, 2}, {4, 5, 6}}, {{1}, {2}, {}}} {
		if _, err := ratio.NewTable(kit.Field(11), rows); err == nil {
			t.Errorf("%v makes a table", rows)
		}
	}
}

func TestATableKeepsItsOwnRows(t *testing.T) {
	rows := gf.Matrix{{1, 2}, {3, 4}}
	table := kit.Must(ratio.NewTable(kit.Field(11), rows))
	rows[0][0] = 9
	if got := table.Coefficients(0); got[0] != 1 {
		t.Errorf("symbol 0 has %v", got)
	}
}
