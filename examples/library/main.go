// Command library brings a stale node of each code up to date, with the public packages alone.
package main

import (
	"fmt"
	"log"
	"slices"

	"example.com/stalemate/core/edge"
	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/mds"
	"example.com/stalemate/core/ratio"
)

// Of six nodes, the last is offline while one symbol changes.
const n, k, stale = 6, 4, 5

var (
	before = []gf.Elem{'s', 't', 'a', 'l', 'e'}
	after  = []gf.Elem{'s', 't', 'a', 't', 'e'}
)

func main() {
	f := must(gf.New(1 << 16))
	updateMBR("MBR", must(mbr.Find(f, n, k, 1, mbr.Search{})))
	updateMDS(must(mds.New(f, n, k, 2)))
	updateMBR("Edge", must(edge.New(f, n, k, 1)))
}

// oneSymbolEach is what the two MBR codes have in common.
type oneSymbolEach interface {
	Encode(message []gf.Elem) (gf.Matrix, error)
	Answer(helper int, store []gf.Elem, stale int) (gf.Elem, error)
	Update(stale int, store []gf.Elem, helpers []int, answers []gf.Elem) (ratio.Result, error)
}

func updateMBR(name string, code oneSymbolEach) {
	old, fresh := must(code.Encode(before)), must(code.Encode(after))
	helpers := []int{0, 1}
	var answers []gf.Elem
	for _, helper := range helpers {
		answers = append(answers, must(code.Answer(helper, fresh[helper], stale)))
	}
	report(name, must(code.Update(stale, old[stale], helpers, answers)), len(answers), fresh)
}

func updateMDS(code *mds.Code) {
	old, fresh := must(code.Encode(before)), must(code.Encode(after))
	helpers := []int{0, 1, 2, 3}
	var answers gf.Matrix
	for i, query := range must(code.Queries(stale, helpers, 2)) {
		answers = append(answers, must(code.Answer(fresh[helpers[i]], query)))
	}
	report("MDS", must(code.Update(stale, old[stale], answers)), len(slices.Concat(answers...)), fresh)
}

func report(name string, result ratio.Result, downloaded int, fresh gf.Matrix) {
	if !result.TableWorks {
		log.Fatalf("%s: these helpers can miss a change. Choose others, or a larger field.", name)
	}
	fmt.Printf("%s: %s from %d symbols; up to date: %t\n", name, result.Outcome, downloaded,
		slices.Equal(result.Store, fresh[stale]))
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
