package search

import (
	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/productmatrix"
)

// entry is one coefficient of psi or eta, with all that depends on it.
type entry struct {
	value   *gf.Elem
	node    int
	inPsi   bool
	symbols []int // rising
	tables  []*table
	// reads and repairs say what a new value could break.
	reads, repairs bool
	// Only the first nodes and the first known symbols count: all, except
	// while a code is being built.
	nodes, known int
}

// blame picks a coefficient that takes part in one of the table's clashes, and
// reports whether it is free to change.
func (s *searcher) blame(choice productmatrix.Choice) (entry, bool) {
	s.work += int64(s.symbols) + 2
	_, pair := s.tally.clashes(choice, s.symbols)
	symbol := pair[s.random.IntN(2)]
	stripe, at := symbol/len(s.cells), s.cells[symbol%len(s.cells)]
	acrossStripes := pair[0]/len(s.cells) != pair[1]/len(s.cells)
	if acrossStripes && s.options.Eta == nil && (s.options.Psi != nil || s.random.IntN(4) > 0) {
		return s.etaEntry(choice.Helpers[s.random.IntN(2)], stripe), true
	}
	node := [3]int{choice.Helpers[0], choice.Helpers[1], choice.Stale}[s.random.IntN(3)]
	index := [2]int{at.Row, at.Column}[s.random.IntN(2)]
	// With many more sets of readers than values, almost no value can still read.
	readerSets := uint64(productmatrix.Binomial(s.n-1, s.k-1))
	frozen := index < s.k && readerSets > min(4*s.field.Order(), productmatrix.MaxReaderSets/4)
	if s.options.Psi != nil || frozen {
		return entry{}, false
	}
	return s.psiEntry(node, index), true
}

func (s *searcher) psiEntry(node, index int) entry {
	e := entry{value: &s.psi[node][index], node: node, inPsi: true, reads: index < s.k, repairs: true}
	for symbol := range s.symbols {
		if at := s.places[symbol]; at.Row == index || at.Column == index {
			e.symbols = append(e.symbols, symbol)
		}
	}
	return s.withTables(e)
}

func (s *searcher) etaEntry(node, stripe int) entry {
	e := entry{value: &s.eta[node][stripe], node: node}
	for offset := range s.cells {
		e.symbols = append(e.symbols, stripe*len(s.cells)+offset)
	}
	return s.withTables(e)
}

func (s *searcher) withTables(e entry) entry {
	e.nodes, e.known = s.n, s.symbols
	for _, t := range s.targets {
		if t.Involves(e.node) && (e.inPsi || t.Stale != e.node) {
			e.tables = append(e.tables, t)
		}
	}
	return e
}

// move tries a few values for the entry, and keeps the first that is good enough.
func (s *searcher) move(e entry) {
	old, before := *e.value, 0
	for _, t := range e.tables {
		before += t.clashes
	}
	after := make([]int, len(e.tables))
	limit := before + s.slack()
	for _, value := range s.propose(e, limit) {
		if value == old {
			continue
		}
		s.set(e, value)
		if s.countWithin(e, limit, after) && s.independent(e) {
			for i, t := range e.tables {
				t.clashes = after[i]
			}
			return
		}
	}
	s.set(e, old)
}

// slack is how many more clashes a move may leave than it found. Going uphill
// now and then gets the search out of dead ends.
func (s *searcher) slack() int {
	slack := 0
	for s.random.IntN(12) == 0 {
		slack++
	}
	return slack
}

// countWithin counts each table's clashes, and gives up once they pass the limit.
func (s *searcher) countWithin(e entry, limit int, counts []int) bool {
	for i, t := range e.tables {
		counts[i] = s.count(t.Choice, e.known)
		limit -= counts[i]
		if limit < 0 {
			return false
		}
	}
	return true
}

// independent reports whether reading and repair survive a change of the entry.
func (s *searcher) independent(e entry) bool {
	if e.repairs {
		s.work += int64(s.n*s.n*s.n) + 200
		if productmatrix.Unrepairable(s.field, s.psi) >= 0 {
			return false
		}
	}
	if e.reads {
		s.work += 5*int64(productmatrix.Binomial(e.nodes, s.k)) + int64(s.n*s.k*s.k) + 200
		return productmatrix.DependentReaders(s.field, s.k, s.psi[:e.nodes]) == nil
	}
	return true
}

func (s *searcher) set(e entry, value gf.Elem) {
	if *e.value != value {
		*e.value = value
		s.refresh(e)
	}
}

// refresh recomputes only those coefficients that depend on the entry.
func (s *searcher) refresh(e entry) {
	pairs := s.pairs(e)
	s.work += 60 + 4*int64(len(pairs)*len(e.symbols))
	s.tally.refresh(e, pairs)
}

// pairs lists the (stale, helper) pairs whose coefficients depend on the entry.
func (s *searcher) pairs(e entry) [][2]int {
	pairs := make([][2]int, 0, 2*s.n)
	for other := range e.nodes {
		if other != e.node {
			pairs = append(pairs, [2]int{other, e.node})
		}
		if other != e.node && e.inPsi {
			pairs = append(pairs, [2]int{e.node, other})
		}
	}
	return pairs
}
