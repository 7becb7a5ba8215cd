package search

import (
	"math"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/productmatrix"
)

// tally keeps the coefficients of every (stale, helper) pair, and counts the clashes in their tables.
type tally interface {
	// clashes returns how many of the first symbols have no slot or find theirs taken, and the last such clash.
	clashes(choice productmatrix.Choice, symbols int) (count int, last [2]int)
	// refresh works out the entry's symbols again, for each of the pairs.
	refresh(e entry, pairs [][2]int)
}

// plainTally serves the fields that are too large for a table of logarithms.
type plainTally struct {
	*searcher
	counter *productmatrix.Counter
}

func (t plainTally) clashes(choice productmatrix.Choice, symbols int) (int, [2]int) {
	count := t.counter.Clashes(choice, symbols)
	return count, t.counter.Clashing
}

func (t plainTally) refresh(e entry, pairs [][2]int) {
	fresh := make([]gf.Elem, 0, len(pairs)*len(e.symbols))
	for _, pair := range pairs {
		stale, helper := pair[0], pair[1]
		for _, symbol := range e.symbols {
			gamma := productmatrix.Gamma(t.field, t.psi[helper], t.psi[stale], t.cells[symbol%len(t.cells)])
			fresh = append(fresh, t.field.Mul(t.eta[helper][symbol/len(t.cells)], gamma))
		}
	}
	reciprocals := t.field.Reciprocals(fresh)
	for p, pair := range pairs {
		coefficient, reciprocal := t.counter.Coefficient[pair[0]][pair[1]], t.counter.Reciprocal[pair[0]][pair[1]]
		for i, symbol := range e.symbols {
			coefficient[symbol], reciprocal[symbol] = fresh[p*len(e.symbols)+i], reciprocals[p*len(e.symbols)+i]
		}
	}
}

// logTally keeps the coefficients as logarithms, so that a ratio is a subtraction.
type logTally struct {
	*searcher
	*logarithms
	rows [][]logarithm // [stale·n + helper][symbol]
	// seen has, for each slot, the last symbol in it plus that round's base.
	seen []uint32
	base uint32
}

func newLogTally(s *searcher) *logTally {
	t := &logTally{searcher: s, logarithms: newLogarithms(s.field), seen: make([]uint32, s.field.Order()+1)}
	for range s.n * s.n {
		t.rows = append(t.rows, make([]logarithm, s.symbols))
	}
	return t
}

func (t *logTally) row(stale, helper int) []logarithm { return t.rows[stale*t.n+helper] }

func (t *logTally) refreshAll() {
	all := entry{symbols: make([]int, t.symbols)}
	for symbol := range all.symbols {
		all.symbols[symbol] = symbol
	}
	for pair := range t.rows {
		t.refresh(all, [][2]int{{pair / t.n, pair % t.n}})
	}
}

func (t *logTally) refresh(e entry, pairs [][2]int) {
	for _, pair := range pairs {
		t.workOut(t.row(pair[0], pair[1]), e.symbols, pair[0], pair[1])
	}
}

// workOut is [productmatrix.Coefficients], for some symbols of a row.
func (t *logTally) workOut(row []logarithm, symbols []int, stale, helper int) {
	l, u, s, eta := t.logarithms, t.psi[helper], t.psi[stale], t.eta[helper]
	for _, symbol := range symbols {
		at := t.places[symbol]
		gamma := l.mul(l.of[u[at.Row]], l.of[s[at.Column]])
		if at.Row != at.Column {
			gamma = l.add(gamma, l.mul(l.of[u[at.Column]], l.of[s[at.Row]]))
		}
		row[symbol] = l.mul(l.of[eta[at.stripe]], gamma)
	}
}

func (t *logTally) clashes(choice productmatrix.Choice, symbols int) (count int, last [2]int) {
	if t.base > math.MaxUint32-2*uint32(t.symbols) {
		clear(t.seen)
		t.base = 0
	}
	t.base += uint32(t.symbols)
	seen, base, period, zero := t.seen, t.base, t.period, t.zero
	second := t.row(choice.Stale, choice.Helpers[1])[:symbols]
	for symbol, first := range t.row(choice.Stale, choice.Helpers[0])[:symbols] {
		slot := index(second[symbol]+period-first, period)
		if first == zero {
			if second[symbol] == zero {
				count, last = count+1, [2]int{symbol, symbol}
				continue
			}
			slot = period + 1 // ∞
		}
		if seen[slot] >= base {
			count, last = count+1, [2]int{int(seen[slot] - base), symbol}
		}
		seen[slot] = base + uint32(symbol)
	}
	return count, last
}
