package search

import "example.com/stalemate/core/gf"

// Every coefficient is an affine function of any one entry. So two symbols clash
// at the root of an equation in that entry, and solving them all scores every
// value of the field at once. That pays when a random value would rarely do.

const (
	proposals    = 6
	maxVoteOrder = 1 << 21
	maxEquations = 1 << 23
	// mostVotes is where values stop being told apart.
	mostVotes = 255
)

// propose returns values for the entry, the most promising first, leaving out
// those that are known to cause more clashes than the limit.
func (s *searcher) propose(e entry, limit int) []gf.Elem {
	q := s.field.Order()
	equations := uint64(len(e.tables) * len(e.symbols) * e.known)
	if equations < q || q > maxVoteOrder || equations > maxEquations {
		values := make([]gf.Elem, proposals)
		for i := range values {
			values[i] = randomElem(s.field, s.random)
		}
		return values
	}
	if s.ballot == nil {
		s.ballot = newBallot(s.tally.(*logTally))
	}
	s.ballot.open(e)
	for _, t := range e.tables {
		// With the entry's node second, the first line is flat unless it is stale.
		u, v := t.Helpers[0], t.Helpers[1]
		if u == e.node {
			u, v = v, u
		}
		s.ballot.voteOnTable(e, t.Stale, u, v)
	}
	s.work += int64(equations+q/4) + 20*int64(len(e.tables)*len(e.symbols))
	return s.ballot.leastVoted(limit)
}

// leastVoted returns the values with fewest votes, up to the limit,
// from a random starting point.
func (b *ballot) leastVoted(limit int) []gf.Elem {
	best, votes, of, period := make([]gf.Elem, 0, proposals+1), b.votes, b.of, b.period
	var againstZero uint32
	for _, count := range votes[b.zero:] {
		againstZero += count
	}
	votes[b.zero], votes[b.zero+period] = againstZero, 0
	against := func(v gf.Elem) int { return int(min(votes[of[v]]+votes[of[v]+period], mostVotes)) }
	worst := limit + 1
	v := randomElem(b.field, b.random)
	for left := len(of); left > 0 && worst > 0; left-- {
		v++
		if int(v) == len(of) {
			v = 0
		}
		if against(v) >= worst {
			continue
		}
		best = append(best, v)
		for i := len(best) - 1; i > 0 && against(best[i]) < against(best[i-1]); i-- {
			best[i], best[i-1] = best[i-1], best[i]
		}
		if len(best) >= proposals {
			best, worst = best[:proposals], against(best[proposals-1])
		}
	}
	return best
}
