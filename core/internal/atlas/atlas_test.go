package atlas_test

import (
	"fmt"
	"testing"

	"example.com/stalemate/core/internal/atlas"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/dev/testkit"
)

func TestEveryShapeHasAStoredCodeWithAFullCensus(t *testing.T) {
	for n := 3; n <= sim.MaxNodes; n++ {
		t.Run(fmt.Sprint("n=", n), func(t *testing.T) {
			t.Parallel()
			for k := 1; k < n; k++ {
				entry := testkit.Must(atlas.Lookup(n, k))
				if entry.Field == 0 || entry.Field != atlas.Field(n, k) {
					t.Fatalf("(%d,%d) is missing", n, k)
				}
				census := testkit.Must(mbr.New(testkit.Field(entry.Field), k, entry.Psi, nil)).Census()
				if census.Working != n*(n-1)*(n-2)/2 {
					t.Errorf("(%d,%d) in GF(%d): %d of %d work", n, k, entry.Field, census.Working, census.Total)
				}
			}
		})
	}
}
