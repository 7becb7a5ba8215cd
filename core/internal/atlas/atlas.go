// Package atlas holds, for each (n,k), a fully working one-stripe MBR code in
// the smallest field in which the search has found one. "make atlas" extends it.
package atlas

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"

	"example.com/stalemate/core/gf"
)

// Each line is n, k, q and then the rows of psi. Fields have Conway's polynomial.
//
//go:embed codes.txt
var stored string

// Entry is one stored code.
type Entry struct {
	N, K  int
	Field uint64
	Psi   gf.Matrix
}

// Lookup returns the stored code for (n,k), if there is one.
func Lookup(n, k int) (Entry, bool) {
	prefix := fmt.Sprintf("%d %d ", n, k)
	for line := range strings.Lines(stored) {
		if rest, ok := strings.CutPrefix(line, prefix); ok {
			numbers := strings.Fields(rest)
			e := Entry{N: n, K: k, Psi: gf.NewMatrix(n, n-1)}
			e.Field, _ = strconv.ParseUint(numbers[0], 10, 64)
			for i, number := range numbers[1:] {
				value, _ := strconv.ParseUint(number, 10, 32)
				e.Psi[i/(n-1)][i%(n-1)] = gf.Elem(value)
			}
			return e, true
		}
	}
	return Entry{}, false
}

// String returns the entry's line in codes.txt.
func (e Entry) String() string {
	return strings.NewReplacer("[", "", "]", "").Replace(fmt.Sprintln(e.N, e.K, e.Field, e.Psi))
}
