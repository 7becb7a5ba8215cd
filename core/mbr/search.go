package mbr

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// search looks for coefficients in two ways: it tries to build a fully working
// code, and failing that it mends a random one, a coefficient at a time.
// All of it is integer arithmetic, so every machine takes the same path.
type search struct {
	*Code   // changed in place
	counter *counter
	options Search
	random  *rand.Rand

	tables  []table
	targets []*table

	best        *Code
	bestWorking int

	// Work is counted in ratios computed.
	work, budget, reported int64
	votes                  []uint8
}

type table struct {
	Choice
	clashes int // up to date only in a target
	target  bool
}

func newSearch(code *Code, options Search, random *rand.Rand) *search {
	s := &search{Code: code, counter: newCounter(code), options: options, random: random, bestWorking: -1}
	for _, choice := range choices(code.n) {
		s.tables = append(s.tables, table{Choice: choice})
	}
	s.budget = s.defaultWork() * int64(min(max(options.Effort, 1), 1<<20))
	return s
}

// Past this [search.buildCost], no effort that anyone would wait for is enough.
const outOfReach = 200

// defaultWork is set so that a browser spends under 5 s on any setting, and under
// 0.3 s on up to six nodes in GF(256) or where a full census is out of reach.
func (s *search) defaultWork() int64 {
	switch q := s.field.Order(); {
	case s.n <= 6 && (q == 256 || s.buildCost() > outOfReach):
		return 4_000_000
	case q > 1<<16: // without tables, each unit costs more
		return 45_000_000
	}
	return 140_000_000
}

// worthBuilding is false where mending is quicker, or building cannot succeed.
func (s *search) worthBuilding() bool {
	q, symbols := s.field.Order(), uint64(s.Symbols())
	free := s.options.Psi == nil && s.options.Eta == nil
	expectedClashes := uint64(len(s.tables)) * symbols * symbols / 2 / q
	return free && q <= maxVoteOrder && expectedClashes > 3 && s.buildCost() <= outOfReach &&
		binomial(s.n, s.k) < maxReaderSets
}

func (s *search) run() *Code {
	if s.worthBuilding() {
		first := assemble(s.field, s.k, s.psi, s.eta)
		if s.build(s.budget * 4 / 5) {
			return s.Code
		}
		s.Code, s.counter = first, newCounter(first)
	}
	return s.mend()
}

// mend works on a growing set of target tables. Where the field is large enough
// the set soon holds them all; where it is not, the search still ends with as
// many working tables as it could reach, and not with a few clashes in each.
func (s *search) mend() *Code {
	s.recount()
	for batch := 1; s.bestWorking < len(s.tables) && s.mayGoOn(); {
		s.addTargets(batch)
		moves := s.clearTargets()
		s.recount()
		// Take larger bites while they go down easily.
		if moves <= 4*batch {
			batch *= 2
		} else {
			batch = max(batch/2, 1)
		}
	}
	return s.best
}

func (s *search) mayGoOn() bool {
	if s.options.Progress != nil && s.work-s.reported > 2_000_000 && s.work < s.budget {
		s.reported = s.work
		if !s.options.Progress(float64(s.work) / float64(s.budget)) {
			s.budget = 0
		}
	}
	return s.work < s.budget
}

func (s *search) count(choice Choice, symbols int) int {
	s.work += int64(symbols) + 2
	return s.counter.clashes(choice, symbols)
}

// recount brings the tables that are not targets up to date.
func (s *search) recount() {
	working := 0
	for i := range s.tables {
		t := &s.tables[i]
		if !t.target {
			t.clashes = s.count(t.Choice, s.Symbols())
		}
		if t.clashes == 0 {
			working++
		}
	}
	s.record(working)
}

func (s *search) record(working int) {
	if working > s.bestWorking {
		s.best, s.bestWorking = assemble(s.field, s.k, s.psi, s.eta), working
	}
}

// addTargets adds the tables that already work, and the next best few.
func (s *search) addTargets(batch int) {
	var rest []*table
	for i := range s.tables {
		if !s.tables[i].target {
			rest = append(rest, &s.tables[i])
		}
	}
	slices.SortStableFunc(rest, func(a, b *table) int { return cmp.Compare(a.clashes, b.clashes) })
	s.work += int64(len(rest)) * 8
	for _, t := range rest {
		if t.clashes > 0 {
			if batch--; batch < 0 {
				return
			}
		}
		t.target, s.targets = true, append(s.targets, t)
	}
}

// clearTargets moves until every target works or the work is spent.
func (s *search) clearTargets() (moves int) {
	var failing []*table
	for ; ; moves++ {
		failing = failing[:0]
		for _, t := range s.targets {
			if t.clashes > 0 {
				failing = append(failing, t)
			}
		}
		s.record(len(s.targets) - len(failing))
		if len(failing) == 0 || !s.mayGoOn() {
			return moves
		}
		s.work += int64(len(s.targets)) + 100
		if e, ok := s.blame(failing[s.random.IntN(len(failing))].Choice); ok {
			s.move(e)
		}
	}
}
