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
// Past MostNodesAtHand a line ends at q, and large.txt has it in full.
//
//go:embed codes.txt
var stored string

// MostNodesAtHand bounds the codes that every build carries.
const MostNodesAtHand = 10

// Entry is one stored code.
type Entry struct {
	N, K  int
	Field uint64
	Psi   gf.Matrix
}

// Field returns the order of the field of the stored code for (n,k), or 0 if there is none.
func Field(n, k int) uint64 { return find(stored, n, k).Field }

// Lookup returns the stored code for (n,k). Its Field is 0 if there is none.
func Lookup(n, k int) (Entry, error) {
	if n <= MostNodesAtHand {
		return find(stored, n, k), nil
	}
	lines, err := large()
	return find(lines, n, k), err
}

func find(lines string, n, k int) Entry {
	prefix, e := fmt.Sprintf("%d %d ", n, k), Entry{N: n, K: k}
	for line := range strings.Lines(lines) {
		if rest, ok := strings.CutPrefix(line, prefix); ok {
			numbers := strings.Fields(rest)
			e.Psi = gf.NewMatrix(n, n-1)
			e.Field, _ = strconv.ParseUint(numbers[0], 10, 64)
			for i, number := range numbers[1:] {
				value, _ := strconv.ParseUint(number, 10, 32)
				e.Psi[i/(n-1)][i%(n-1)] = gf.Elem(value)
			}
			break
		}
	}
	return e
}

// String returns the entry's line in full.
func (e Entry) String() string {
	return strings.NewReplacer("[", "", "]", "").Replace(fmt.Sprintln(e.N, e.K, e.Field, e.Psi))
}
