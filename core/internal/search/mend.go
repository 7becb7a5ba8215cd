package search

import (
	"cmp"
	"slices"
)

// mend works on a growing set of target tables. Where the field is large enough
// the set soon holds them all; where it is not, the search still ends with as
// many working tables as it could reach, and not with a few clashes in each.
func (s *searcher) mend() coefficients {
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

// recount brings the tables that are not targets up to date.
func (s *searcher) recount() {
	working := 0
	for i := range s.tables {
		t := &s.tables[i]
		if !t.target {
			t.clashes = s.count(t.Choice, s.symbols)
		}
		if t.clashes == 0 {
			working++
		}
	}
	s.record(working)
}

func (s *searcher) record(working int) {
	if working > s.bestWorking {
		s.best, s.bestWorking = s.clone(), working
	}
}

// addTargets adds the tables that already work, and the next best few.
func (s *searcher) addTargets(batch int) {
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
			batch--
			if batch < 0 {
				return
			}
		}
		t.target, s.targets = true, append(s.targets, t)
	}
}

// clearTargets moves until every target works or the work is spent.
func (s *searcher) clearTargets() (moves int) {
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
