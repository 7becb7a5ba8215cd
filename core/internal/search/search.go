// Package search finds psi and eta for package mbr: by a formula where there is
// one, and else by a seeded search. None of it is in the paper.
//
// A released scenario must keep the code that its seed drew. So no change here
// may alter what the random numbers are used for, or how work is counted.
package search

import (
	"math/rand/v2"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/productmatrix"
)

// Options is mbr.Search, which documents it.
type Options struct {
	Seed     uint64
	Effort   int
	Psi, Eta gf.Matrix
	Progress func(spent float64) bool
}

// Coefficients returns those of a code that can read and repair, with the fullest
// census that it can reach. The field must fit, or Psi be given and independent.
func Coefficients(f *gf.Field, n, k, stripes int, options Options) (psi, eta gf.Matrix) {
	if options.Psi == nil && options.Eta == nil && HasExplicit(f.Order(), n, stripes) {
		return explicit(f, n, stripes)
	}
	random := rand.New(rand.NewPCG(options.Seed, 0))
	start := coefficients{options.Psi, options.Eta}
	if start.eta == nil {
		start.eta = randomEta(f, n, stripes, random)
	}
	if start.psi == nil {
		start.psi = randomPsi(f, n, k, random)
	}
	cells := productmatrix.Cells(n, k)
	nothingFree := options.Psi != nil && (options.Eta != nil || stripes == 1)
	tooFewSlots := uint64(stripes*len(cells)) > f.Order()+1
	if nothingFree || tooFewSlots {
		return start.psi, start.eta
	}
	s := &searcher{
		field: f, n: n, k: k, stripes: stripes, symbols: stripes * len(cells), cells: cells,
		options: options, random: random, bestWorking: -1,
	}
	best := s.run(start)
	return best.psi, best.eta
}

type coefficients struct{ psi, eta gf.Matrix }

func (c coefficients) clone() coefficients { return coefficients{c.psi.Clone(), c.eta.Clone()} }

// searcher looks for coefficients in two ways: it tries to build a fully working
// code, and failing that it mends a random one, a coefficient at a time.
// All of it is integer arithmetic, so every machine takes the same path.
type searcher struct {
	field                  *gf.Field
	n, k, stripes, symbols int
	cells                  []productmatrix.Cell
	places                 []place // by symbol
	options                Options
	random                 *rand.Rand

	coefficients // changed in place
	tally        tally
	ballot       *ballot

	tables  []table
	targets []*table

	best        coefficients
	bestWorking int

	// Work is counted in ratios computed.
	work, budget, reported int64
}

// place is where a symbol stands.
type place struct {
	productmatrix.Cell
	stripe int
}

type table struct {
	productmatrix.Choice
	clashes int // up to date only in a target
	target  bool
}

func (s *searcher) run(start coefficients) coefficients {
	for _, choice := range productmatrix.Choices(s.n) {
		s.tables = append(s.tables, table{Choice: choice})
	}
	for symbol := range s.symbols {
		s.places = append(s.places, place{s.cells[symbol%len(s.cells)], symbol / len(s.cells)})
	}
	s.budget = s.defaultWork() * int64(min(max(s.options.Effort, 1), 1<<20))
	if s.worthBuilding() {
		s.startFrom(start)
		if s.build(s.budget * 4 / 5) {
			return s.coefficients
		}
	}
	s.startFrom(start)
	return s.mend()
}

func (s *searcher) startFrom(start coefficients) {
	s.coefficients = start.clone()
	if s.field.Order() > maxVoteOrder {
		s.tally = plainTally{s, productmatrix.NewCounter(s.field, s.cells, s.psi, s.eta)}
		return
	}
	if s.tally == nil {
		s.tally = newLogTally(s)
	}
	s.tally.(*logTally).refreshAll()
}

// Past this [searcher.buildCost], no effort that anyone would wait for is enough.
const outOfReach = 200

// defaultWork is set so that a browser spends under 5 s on any setting, and under
// 0.3 s on up to six nodes in GF(256) or where a full census is out of reach.
func (s *searcher) defaultWork() int64 {
	switch q := s.field.Order(); {
	case s.n <= 6 && (q == 256 || s.buildCost() > outOfReach):
		return 4_000_000
	case q > 1<<16: // without tables, each unit costs more
		return 45_000_000
	}
	return 140_000_000
}

// worthBuilding is false where mending is quicker, or building cannot succeed.
func (s *searcher) worthBuilding() bool {
	q, symbols := s.field.Order(), uint64(s.symbols)
	free := s.options.Psi == nil && s.options.Eta == nil
	expectedClashes := uint64(len(s.tables)) * symbols * symbols / 2 / q
	return free && q <= maxVoteOrder && expectedClashes > 3 && s.buildCost() <= outOfReach &&
		productmatrix.Binomial(s.n, s.k) < productmatrix.MaxReaderSets
}

func (s *searcher) mayGoOn() bool {
	if s.options.Progress != nil && s.work-s.reported > 2_000_000 && s.work < s.budget {
		s.reported = s.work
		if !s.options.Progress(float64(s.work) / float64(s.budget)) {
			s.budget = 0
		}
	}
	return s.work < s.budget
}

func (s *searcher) count(choice productmatrix.Choice, symbols int) int {
	s.work += int64(symbols) + 2
	count, _ := s.tally.clashes(choice, symbols)
	return count
}
