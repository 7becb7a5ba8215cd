package search

import (
	"math/bits"
	"slices"
)

// Building places the coefficients one by one, a column of psi at a time and
// then a column of eta at a time, and backtracks when no value is left. Each has
// to avoid only the clashes with those before it, so this reaches far smaller
// fields than mending a finished code does. It gives all or nothing.

// build reports whether it completed a fully working code before the work limit.
func (s *searcher) build(limit int64) bool {
	plan := s.plan()
	// Restarts guard against an early choice that dooms everything after it.
	for restart := limit / 4; s.work < limit && s.mayGoOn(); {
		if s.place(plan, min(s.work+restart, limit)) {
			return true
		}
	}
	return false
}

// plan lists the entries in order, each with the symbols and tables it completes.
func (s *searcher) plan() []entry {
	var plan []entry
	for column := 0; column < s.n-2+s.stripes; column++ {
		for node := range s.n {
			var e entry
			if column < s.n-1 {
				e = s.psiEntry(node, column)
				e.symbols = slices.DeleteFunc(e.symbols, func(i int) bool {
					return i >= len(s.cells) || s.cells[i].Column != column
				})
				e.nodes, e.reads, e.repairs = node+1, column == s.k-1 && node >= s.k-1, column == s.n-2 && node == s.n-1
			} else {
				e = s.etaEntry(node, column-s.n+2)
			}
			e.known = e.symbols[len(e.symbols)-1] + 1
			for i := range s.tables {
				t := &s.tables[i]
				if e.inPsi && max(t.Stale, t.Helpers[1]) == node || !e.inPsi && t.Helpers[1] == node {
					e.tables = append(e.tables, t)
				}
			}
			plan = append(plan, e)
		}
	}
	return plan
}

func (s *searcher) place(plan []entry, limit int64) bool {
	if len(plan) == 0 {
		return true
	}
	e := plan[0]
	counts := make([]int, len(e.tables))
	s.refresh(e)
	for _, value := range s.propose(e, 0) {
		if s.work >= limit || !s.mayGoOn() {
			break
		}
		s.set(e, value)
		if s.countWithin(e, 0, counts) && s.independent(e) && s.place(plan[1:], limit) {
			return true
		}
	}
	return false
}

// buildCost estimates, in units of a tenth, the natural logarithm of the number
// of dead ends that building will meet. An entry that must avoid λq roots has
// q·e^−λ values left, and the last column is the tightest.
func (s *searcher) buildCost() int64 {
	q, logQ := int64(s.field.Order()), 7*int64(bits.Len64(s.field.Order())-1)
	moving := int64(s.k)
	if s.stripes > 1 {
		moving = int64(len(s.cells))
	}
	pairs := moving*(int64(s.symbols)-moving) + moving*(moving-1)/2
	if s.field.Characteristic() == 2 && s.stripes == 1 {
		// The three tables of any three nodes then share most of their clashes.
		pairs = pairs * 3 / 5
	}
	var cost int64
	for node := int64(2); node < int64(s.n); node++ {
		tables := 3 * node * (node - 1) / 2
		if s.stripes > 1 {
			tables = node * int64(s.n-2)
		}
		cost += max(10*tables*pairs/q-logQ, 0)
	}
	return cost
}
