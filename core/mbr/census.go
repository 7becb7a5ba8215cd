package mbr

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

// Census says which choices can update: those whose ratio table has no 0:0 and
// no ratio twice. A code is fully working when Working equals Total.
type Census struct {
	Working int `json:"working"`
	Total   int `json:"total"`
	// Passing and Failing list the choices, by stale node and then by helpers.
	Passing, Failing []Choice `json:"-"`
}

// Census examines all n(n−1)(n−2)/2 choices, in time proportional to n³B.
func (c *Code) Census() Census {
	counter := newCounter(c)
	var census Census
	for _, choice := range choices(c.n) {
		census.Total++
		if counter.clashes(choice, c.Symbols()) == 0 {
			census.Working++
			census.Passing = append(census.Passing, choice)
		} else {
			census.Failing = append(census.Failing, choice)
		}
	}
	return census
}

func choices(n int) []Choice {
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

func (ch Choice) involves(node int) bool {
	return ch.Stale == node || slices.Contains(ch.Helpers[:], node)
}

// counter finds the clashes in ratio tables without building them. It keeps the
// coefficients of every (stale, helper) pair and their reciprocals, so a ratio
// costs one product.
type counter struct {
	field                   *gf.Field
	coefficient, reciprocal []gf.Matrix // [stale][helper][symbol]

	// An open-addressed set of the slots seen in the current round.
	seen  []sighting
	shift int
	round uint64

	// clashing is the last clash found: two symbols, or a 0:0 one twice.
	clashing [2]int
}

type sighting struct {
	key    uint64 // round<<33 | slot
	symbol int
}

func newCounter(c *Code) *counter {
	width := bits.Len(uint(c.Symbols())) + 2
	counter := &counter{field: c.field, seen: make([]sighting, 1<<width), shift: 64 - width}
	for stale := range c.n {
		coefficient, reciprocal := make(gf.Matrix, c.n), make(gf.Matrix, c.n)
		for helper := range c.n {
			coefficient[helper] = c.coefficients(helper, stale)
			reciprocal[helper] = c.field.Reciprocals(coefficient[helper])
		}
		counter.coefficient = append(counter.coefficient, coefficient)
		counter.reciprocal = append(counter.reciprocal, reciprocal)
	}
	return counter
}

// clashes counts how many of the first symbols have no slot, or find theirs taken.
func (c *counter) clashes(choice Choice, symbols int) int {
	c.round++
	f, seen, count := c.field, c.seen, 0
	second := c.coefficient[choice.Stale][choice.Helpers[1]]
	for symbol, reciprocal := range c.reciprocal[choice.Stale][choice.Helpers[0]][:symbols] {
		slot := f.Order()
		if reciprocal != 0 {
			slot = uint64(f.Mul(second[symbol], reciprocal))
		} else if second[symbol] == 0 {
			count, c.clashing = count+1, [2]int{symbol, symbol}
			continue
		}
		key, at := c.round<<33|slot, int(slot*0x9e3779b97f4a7c15>>(c.shift&63))
		for seen[at].key>>33 == c.round && seen[at].key != key {
			at = (at + 1) & (len(seen) - 1)
		}
		if seen[at].key == key {
			count, c.clashing = count+1, [2]int{seen[at].symbol, symbol}
		}
		seen[at] = sighting{key, symbol}
	}
	return count
}
