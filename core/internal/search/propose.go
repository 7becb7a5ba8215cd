package search

import (
	"math"

	"example.com/stalemate/core/gf"
)

// Every coefficient is an affine function of any one entry. So two symbols clash
// at the root of an equation in that entry, and solving them all scores every
// value of the field at once. That pays when a random value would rarely do.

const (
	proposals    = 6
	maxVoteOrder = 1 << 21
	maxEquations = 1 << 23
)

// line is the coefficient base + slope·v, as the entry takes the value v.
type line struct{ base, slope gf.Elem }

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
	if s.votes == nil {
		s.votes = make([]uint8, q)
	}
	clear(s.votes)
	lines := s.lines(e)
	for _, t := range e.tables {
		// With the entry's node second, the first line is flat unless it is stale.
		u, v := t.Helpers[0], t.Helpers[1]
		if u == e.node {
			u, v = v, u
		}
		s.voteOnTable(s.fixedRatios(e, t.Stale, u, v), lines(t.Stale, u), lines(t.Stale, v))
	}
	s.work += int64(equations+q/4) + 20*int64(len(e.tables)*len(e.symbols))
	return s.leastVoted(limit)
}

// lines returns a function that gives a pair's coefficients, for the entry's
// symbols, as lines. Two values of the entry fix each line.
func (s *searcher) lines(e entry) func(stale, helper int) []line {
	f, known := s.field, map[[2]int][]line{}
	current := *e.value
	*e.value = f.Add(current, 1)
	for _, pair := range s.pairs(e) {
		lines := make([]line, len(e.symbols))
		for i, next := range s.appendCoefficients(nil, e, pair[0], pair[1]) {
			now := s.counter.Coefficient[pair[0]][pair[1]][e.symbols[i]]
			slope := f.Sub(next, now)
			lines[i] = line{f.Sub(now, f.Mul(slope, current)), slope}
		}
		known[pair] = lines
	}
	*e.value = current
	return func(stale, helper int) []line {
		lines, ok := known[[2]int{stale, helper}]
		if !ok {
			lines = make([]line, len(e.symbols))
			for i, symbol := range e.symbols {
				lines[i].base = s.counter.Coefficient[stale][helper][symbol]
			}
		}
		return lines
	}
}

// fixedRatios returns the finite ratios v:u of the symbols that the entry leaves alone.
func (s *searcher) fixedRatios(e entry, stale, u, v int) []gf.Elem {
	ratios, moving := make([]gf.Elem, 0, s.symbols), e.symbols
	second := s.counter.Coefficient[stale][v]
	for symbol, reciprocal := range s.counter.Reciprocal[stale][u][:e.known] {
		if len(moving) > 0 && moving[0] == symbol {
			moving = moving[1:]
		} else if reciprocal != 0 {
			ratios = append(ratios, s.field.Mul(second[symbol], reciprocal))
		}
	}
	return ratios
}

// voteOnTable votes against each value at which a moving ratio b/a meets another.
// It leaves out the few clashes at ∞ and those that need a square root: the
// move's own count catches them.
func (s *searcher) voteOnTable(fixed []gf.Elem, a, b []line) {
	f := s.field
	var flat []line
	for i := range a {
		if a[i].slope != 0 {
			s.voteOnQuotient(fixed, a[i], b[i])
		} else if inverse, ok := f.Div(1, a[i].base); ok {
			ratio := line{f.Mul(b[i].base, inverse), f.Mul(b[i].slope, inverse)}
			s.voteOnLine(fixed, flat, ratio)
			flat = append(flat, ratio)
		}
	}
}

// voteOnLine handles a ratio that is itself a line.
func (s *searcher) voteOnLine(fixed []gf.Elem, others []line, ratio line) {
	f := s.field
	if scale, ok := f.Div(1, ratio.slope); ok {
		offset := f.Neg(f.Mul(ratio.base, scale))
		for _, r := range fixed {
			s.vote(f.Add(f.Mul(r, scale), offset))
		}
	}
	for _, other := range others {
		if v, ok := f.Div(f.Sub(other.base, ratio.base), f.Sub(ratio.slope, other.slope)); ok {
			s.vote(v)
		}
	}
}

// voteOnQuotient solves b(v) = r·a(v) as v = pole + residue/(r − limit).
func (s *searcher) voteOnQuotient(fixed []gf.Elem, a, b line) {
	f := s.field
	inverse, _ := f.Div(1, a.slope)
	pole, limit := f.Neg(f.Mul(a.base, inverse)), f.Mul(b.slope, inverse)
	residue, shift := f.Mul(f.Sub(b.base, f.Mul(a.base, limit)), inverse), f.Neg(limit)
	gaps := make([]gf.Elem, len(fixed))
	for i, r := range fixed {
		gaps[i] = f.Add(r, shift)
	}
	for _, reciprocal := range f.Reciprocals(gaps) {
		if reciprocal != 0 {
			s.vote(f.Add(f.Mul(residue, reciprocal), pole))
		}
	}
	s.work += int64(len(fixed))
}

func (s *searcher) vote(against gf.Elem) {
	if s.votes[against] < math.MaxUint8 {
		s.votes[against]++
	}
}

// leastVoted returns the values with fewest votes, up to the limit,
// from a random starting point.
func (s *searcher) leastVoted(limit int) []gf.Elem {
	best := make([]gf.Elem, 0, proposals+1)
	worst := limit + 1
	v := int(randomElem(s.field, s.random))
	for range s.votes {
		v++
		if v == len(s.votes) {
			v = 0
		}
		if int(s.votes[v]) >= worst {
			continue
		}
		best = append(best, gf.Elem(v))
		for i := len(best) - 1; i > 0 && s.votes[best[i]] < s.votes[best[i-1]]; i-- {
			best[i], best[i-1] = best[i-1], best[i]
		}
		if len(best) >= proposals {
			best, worst = best[:proposals], int(s.votes[best[proposals-1]])
		}
	}
	return best
}
