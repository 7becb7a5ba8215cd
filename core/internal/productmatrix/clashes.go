package productmatrix

import (
	"math/bits"
	"slices"

	"example.com/stalemate/core/gf"
)

// Choice is a stale node with two helpers, the lower first.
type Choice struct {
	Stale   int
	Helpers [2]int
}

// Choices lists every choice among n nodes, by stale node and then by helpers.
func Choices(n int) []Choice {
	var all []Choice
	for stale := range n {
		for u := range n {
			for v := u + 1; v < n; v++ {
				if u != stale && v != stale {
					all = append(all, Choice{stale, [2]int{u, v}})
				}
			}
		}
	}
	return all
}

// Involves reports whether the node is the stale one or a helper.
func (ch Choice) Involves(node int) bool {
	return ch.Stale == node || slices.Contains(ch.Helpers[:], node)
}

// Counter finds the clashes in ratio tables without building them. It keeps the
// coefficients of every (stale, helper) pair and their reciprocals, so a ratio
// costs one product.
type Counter struct {
	field *gf.Field
	// Whoever changes psi or eta brings these up to date.
	Coefficient, Reciprocal []gf.Matrix // [stale][helper][symbol]

	// An open-addressed set of the slots seen in the current round.
	seen  []sighting
	shift int
	round uint64

	// Clashing is the last clash found: two symbols, or a 0:0 one twice.
	Clashing [2]int
}

type sighting struct {
	key    uint64 // round<<33 | slot
	symbol int
}

// NewCounter returns a counter for the code with these coefficients.
func NewCounter(f *gf.Field, cells []Cell, psi, eta gf.Matrix) *Counter {
	n, symbols := len(psi), len(cells)*len(eta[0])
	width := bits.Len(uint(symbols)) + 2
	counter := &Counter{field: f, seen: make([]sighting, 1<<width), shift: 64 - width}
	for stale := range n {
		coefficient, reciprocal := make(gf.Matrix, n), make(gf.Matrix, n)
		for helper := range n {
			coefficient[helper] = Coefficients(f, cells, psi[helper], eta[helper], psi[stale])
			reciprocal[helper] = f.Reciprocals(coefficient[helper])
		}
		counter.Coefficient = append(counter.Coefficient, coefficient)
		counter.Reciprocal = append(counter.Reciprocal, reciprocal)
	}
	return counter
}

// Clashes counts how many of the first symbols have no slot, or find theirs taken.
func (c *Counter) Clashes(choice Choice, symbols int) int {
	c.round++
	f, seen, count := c.field, c.seen, 0
	second := c.Coefficient[choice.Stale][choice.Helpers[1]]
	for symbol, reciprocal := range c.Reciprocal[choice.Stale][choice.Helpers[0]][:symbols] {
		slot := f.Order()
		if reciprocal != 0 {
			slot = uint64(f.Mul(second[symbol], reciprocal))
		} else if second[symbol] == 0 {
			count, c.Clashing = count+1, [2]int{symbol, symbol}
			continue
		}
		key, at := c.round<<33|slot, int(slot*0x9e3779b97f4a7c15>>(c.shift&63))
		for seen[at].key>>33 == c.round && seen[at].key != key {
			at = (at + 1) & (len(seen) - 1)
		}
		if seen[at].key == key {
			count, c.Clashing = count+1, [2]int{seen[at].symbol, symbol}
		}
		seen[at] = sighting{key, symbol}
	}
	return count
}
