// Command generate searches for fully working codes in smaller fields than the
// atlas has, and rewrites its file. Empty that file to start from nothing.
package main

import (
	"flag"
	"log"
	"math"
	"os"
	"strings"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/internal/atlas"
	"example.com/stalemate/internal/size"
)

func main() {
	file := flag.String("o", "internal/atlas/codes.txt", "the file to write")
	effort := flag.Int("effort", 3, "the search's effort in each field")
	seed := flag.Uint64("seed", 1, "the search's seed")
	onlyN := flag.Int("n", 0, "search for this n alone")
	onlyK := flag.Int("k", 0, "search for this k alone")
	flag.Parse()

	var out strings.Builder
	for n := 3; n <= size.MaxNodes; n++ {
		for k := 1; k < n; k++ {
			entry, known := atlas.Lookup(n, k)
			if !known || (*onlyN == 0 || *onlyN == n) && (*onlyK == 0 || *onlyK == k) {
				entry.N, entry.K = n, k
				entry = descend(entry, mbr.Search{Seed: *seed, Effort: *effort})
				log.Printf("(%d,%d): %s", n, k, gf.Name(entry.Field))
			}
			out.WriteString(entry.String())
		}
	}
	if err := os.WriteFile(*file, []byte(out.String()), 0o644); err != nil {
		log.Fatal(err)
	}
}

// descend tries ever smaller fields, 6% at a time, until the search fails. Then
// it tries the next power of two, where codes are easier to find.
func descend(best atlas.Entry, options mbr.Search) atlas.Entry {
	try := func(q uint64) bool {
		f, _ := gf.New(q)
		code, err := mbr.Find(f, best.N, best.K, 1, options)
		if err != nil || len(code.Census().Failing) > 0 {
			return false
		}
		best.Field, best.Psi = q, code.Psi()
		return true
	}
	for q := firstGuess(best.N, best.K); best.Psi == nil; q += q/4 + 1 {
		try(gf.AtLeast(q))
	}
	for best.Field > 2 && try(gf.AtMost(best.Field-best.Field/16-1)) {
		continue
	}
	for power := uint64(1) << int(math.Log2(float64(best.Field-1))); power > 1 && try(power); {
		power /= 2
	}
	return best
}

// firstGuess is near the q at which the last coefficient has one value left.
func firstGuess(n, k int) uint64 {
	equations := float64(3 * (n - 1) * (n - 2) / 2 * k * mbr.StripeSize(n, k))
	return uint64(equations / math.Log(equations+2))
}
