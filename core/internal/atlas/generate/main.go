// Command generate searches for fully working codes in smaller fields than the
// atlas has, and rewrites its file. Empty that file to start from nothing.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/atlas"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/sim"
)

func main() {
	folder := flag.String("o", "core/internal/atlas", "the folder to write to")
	effort := flag.Int("effort", 3, "the search's effort in each field")
	seed := flag.Uint64("seed", 1, "the search's seed")
	onlyN := flag.Int("n", 0, "search for this n alone")
	onlyK := flag.Int("k", 0, "search for this k alone")
	field := flag.Uint64("field", 0, "try this field alone, with -n and -k")
	flag.Parse()
	options := mbr.Search{Seed: *seed, Effort: *effort}

	var entries []atlas.Entry
	for n := 3; n <= sim.MaxNodes; n++ {
		for k := 1; k < n; k++ {
			entry, _ := atlas.Lookup(n, k)
			entries = append(entries, entry)
		}
	}
	for i := range entries {
		entry := &entries[i]
		switch chosen := (*onlyN == 0 || *onlyN == entry.N) && (*onlyK == 0 || *onlyK == entry.K); {
		case chosen && *field != 0:
			try(entry, *field, options)
		case chosen || entry.Psi == nil:
			descend(entry, options)
		default:
			continue
		}
		log.Printf("(%d,%d): %s", entry.N, entry.K, gf.Name(entry.Field))
		// A full run is long, so it saves as it goes.
		if err := save(*folder, entries); err != nil {
			log.Fatal(err)
		}
	}
}

func save(folder string, entries []atlas.Entry) error {
	var atHand, large []byte
	for _, entry := range entries {
		switch {
		case entry.Psi == nil:
		case entry.N <= atlas.MostNodesAtHand:
			atHand = append(atHand, entry.String()...)
		default:
			atHand, large = fmt.Appendln(atHand, entry.N, entry.K, entry.Field), append(large, entry.String()...)
		}
	}
	return errors.Join(os.WriteFile(filepath.Join(folder, "codes.txt"), atHand, 0o644),
		os.WriteFile(filepath.Join(folder, "large.txt"), large, 0o644))
}

// try searches GF(q), and stores in best a fully working code that it finds.
func try(best *atlas.Entry, q uint64, options mbr.Search) bool {
	f, err := gf.New(q)
	if err != nil {
		log.Fatal(err)
	}
	code, err := mbr.Find(f, best.N, best.K, 1, options)
	if err != nil || len(code.Census().Failing) > 0 {
		return false
	}
	best.Field, best.Psi = q, code.Psi()
	return true
}

// descend tries ever smaller fields, 6% at a time, until the search fails. Then
// it tries the next power of two, where codes are easier to find.
func descend(best *atlas.Entry, options mbr.Search) {
	for q := firstGuess(best.N, best.K); best.Psi == nil; q += q/4 + 1 {
		try(best, gf.AtLeast(q), options)
	}
	for best.Field > 2 && try(best, gf.AtMost(best.Field-best.Field/16-1), options) {
		continue
	}
	for power := uint64(1) << int(math.Log2(float64(best.Field-1))); power > 1 && try(best, power, options); {
		power /= 2
	}
}

// firstGuess is near the q at which the last coefficient has one value left.
func firstGuess(n, k int) uint64 {
	equations := float64(3 * (n - 1) * (n - 2) / 2 * k * mbr.StripeSize(n, k))
	return uint64(equations / math.Log(equations+2))
}
