package search

// line is the coefficient base + slope·v, as the entry takes the value v.
type line struct{ base, slope logarithm }

// ballot counts, for each value of an entry, the clashes that it would cause.
type ballot struct {
	*logTally
	// votes is by a sum of two logarithms, which spares reducing it. So each value has several places.
	votes []uint32
	// lines has, for each pair as in rows, a line for each of the entry's symbols. It is empty until it is needed.
	lines [][]line
	// These only spare allocations.
	next, fixed []logarithm
	flat        []line
}

func newBallot(t *logTally) *ballot {
	return &ballot{
		logTally: t, votes: make([]uint32, len(t.onePlus)), lines: make([][]line, len(t.rows)),
		next: make([]logarithm, t.symbols), fixed: make([]logarithm, t.symbols),
	}
}

// open finds the lines of the pairs that depend on the entry. Two of its values fix each.
func (b *ballot) open(e entry) {
	clear(b.votes)
	for pair := range b.lines {
		b.lines[pair] = b.lines[pair][:0]
	}
	l, current := b.logarithms, *e.value
	*e.value = b.field.Add(current, 1)
	for _, pair := range b.pairs(e) {
		b.work += 4 * int64(len(e.symbols))
		b.workOut(b.next, e.symbols, pair[0], pair[1])
		now, lines := b.row(pair[0], pair[1]), &b.lines[pair[0]*b.n+pair[1]]
		for _, symbol := range e.symbols {
			slope := l.sub(b.next[symbol], now[symbol])
			*lines = append(*lines, line{l.sub(now[symbol], l.mul(slope, l.of[current])), slope})
		}
	}
	*e.value = current
}

// linesOf returns a pair's lines, which are flat if it does not depend on the entry.
func (b *ballot) linesOf(e entry, stale, helper int) []line {
	lines := &b.lines[stale*b.n+helper]
	if len(*lines) == 0 {
		row := b.row(stale, helper)
		for _, symbol := range e.symbols {
			*lines = append(*lines, line{row[symbol], b.zero})
		}
	}
	return *lines
}

// fixedRatios returns the finite ratios v:u of the symbols that the entry leaves alone.
func (b *ballot) fixedRatios(e entry, stale, u, v int) []logarithm {
	l, first, second := b.logarithms, b.row(stale, u), b.row(stale, v)
	ratios, count, from := b.fixed, 0, 0
	for i := 0; from < e.known; i++ {
		to := e.known
		if i < len(e.symbols) {
			to = e.symbols[i]
		}
		for symbol := from; symbol < to; symbol++ {
			if first[symbol] != l.zero {
				ratios[count] = l.div(second[symbol], first[symbol])
				count++
			}
		}
		from = to + 1
	}
	return ratios[:count]
}

// voteOnTable votes against each value at which a moving ratio v:u meets another.
// It leaves out the few clashes at ∞ and those that need a square root: the
// move's own count catches them.
func (b *ballot) voteOnTable(e entry, stale, u, v int) {
	l, fixed, tops := b.logarithms, b.fixedRatios(e, stale, u, v), b.linesOf(e, stale, v)
	b.flat = b.flat[:0]
	for i, bottom := range b.linesOf(e, stale, u) {
		switch {
		case bottom.slope != l.zero:
			b.voteOnQuotient(fixed, tops[i], bottom)
		case bottom.base != l.zero:
			ratio := line{l.div(tops[i].base, bottom.base), l.div(tops[i].slope, bottom.base)}
			b.voteOnLine(fixed, ratio)
			b.flat = append(b.flat, ratio)
		}
	}
}

// voteOnLine handles a ratio that is itself a line. It meets r at v = (r − base)/slope.
func (b *ballot) voteOnLine(fixed []logarithm, ratio line) {
	l, votes, onePlus, period := b.logarithms, b.votes, b.onePlus, b.period
	minusBase, minusSlope := l.neg(ratio.base), l.neg(ratio.slope)
	switch {
	case ratio.slope == l.zero:
	case ratio.base == l.zero:
		for _, r := range fixed {
			votes[r+period-ratio.slope]++
		}
	default:
		// That is (−base/slope)·(1 + r/−base). Four at a time, since each turn of a loop is dear.
		root, inverse := l.div(minusBase, ratio.slope), period-minusBase
		for ; len(fixed) >= 4; fixed = fixed[4:] {
			votes[root+onePlus[fixed[3]+inverse]]++
			votes[root+onePlus[fixed[2]+inverse]]++
			votes[root+onePlus[fixed[0]+inverse]]++
			votes[root+onePlus[fixed[1]+inverse]]++
		}
		for _, r := range fixed {
			votes[root+onePlus[r+inverse]]++
		}
	}
	for _, other := range b.flat {
		// They meet at v = −(other.base − base)/(other.slope − slope).
		if gap := l.add(other.slope, minusSlope); gap != l.zero {
			votes[l.add(other.base, minusBase)+period-l.neg(gap)]++
		}
	}
}

// voteOnQuotient solves top(v) = r·bottom(v) as v = pole + residue/(r − limit).
func (b *ballot) voteOnQuotient(fixed []logarithm, top, bottom line) {
	l, votes, onePlus, period := b.logarithms, b.votes, b.onePlus, b.period
	pole, shift := l.neg(l.div(bottom.base, bottom.slope)), l.neg(l.div(top.slope, bottom.slope))
	residue := l.div(l.add(top.base, l.mul(bottom.base, shift)), bottom.slope)
	b.work += int64(len(fixed))
	if pole == l.zero || shift == l.zero || residue == l.zero {
		for _, r := range fixed {
			if gap := l.add(r, shift); gap != l.zero {
				votes[l.add(pole, l.div(residue, gap))]++
			}
		}
		return
	}
	// With no 0 among them, that is pole·(1 + scale/(1 + r/shift)).
	inverse, scale := period-shift, l.div(residue, l.mul(pole, shift))+period
	vote := func(r logarithm) {
		if gap := onePlus[r+inverse]; gap < period {
			votes[pole+onePlus[scale-gap]]++
		}
	}
	for ; len(fixed) >= 4; fixed = fixed[4:] {
		vote(fixed[0])
		vote(fixed[1])
		vote(fixed[2])
		vote(fixed[3])
	}
	for _, r := range fixed {
		vote(r)
	}
}
