package mds

import (
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
)

// explainSeveral finds up to t changes from 2t or 2t+1 differences. These are
// values of Σ δⱼ/(z − yⱼ), so it interpolates a rational function with at most t
// poles: the poles name the symbols, and the residues are the changes.
func (c *Code) explainSeveral(stale int, differences []gf.Elem) ratio.Finding {
	if slices.Max(differences) == 0 {
		return ratio.Finding{Outcome: ratio.Current}
	}
	t, x := len(differences)/2, c.pointsOf(stale)
	denominator := shortestRecurrence(c.field, c.powerSums(x[:2*t], differences))
	var changes []ratio.Change
	var poles []Point
	for symbol, y := range c.y {
		if horner(c.field, denominator, gf.Elem(y)) == 0 {
			changes, poles = append(changes, ratio.Change{Symbol: symbol}), append(poles, y)
		}
	}
	if len(poles) > t {
		return ratio.Finding{Outcome: ratio.Unexplained}
	}
	for i, residue := range c.interpolate(poles, x[:len(poles)], differences[:len(poles)], poles) {
		changes[i].Delta = residue
	}
	// Only an explanation of every difference, the check symbol too, is accepted.
	if !slices.Equal(c.add(stale, make([]gf.Elem, len(differences)), changes), differences) {
		return ratio.Finding{Outcome: ratio.Unexplained}
	}
	return ratio.Finding{Outcome: ratio.Patched, Changes: changes}
}

// powerSums turns the values at x into Sᵢ = Σⱼ cⱼ·yⱼ^i, with cⱼ ≠ 0 exactly for
// the poles. By partial fractions, Sᵢ = Σᵣ dᵣ·xᵣ^i / X′(xᵣ), where in homogeneous
// terms the point ∞ adds to the last sum alone.
func (c *Code) powerSums(x []Point, values []gf.Elem) []gf.Elem {
	f, sums := c.field, make([]gf.Elem, len(x))
	for r, term := range c.times(f.Reciprocals(c.products(x, x)), values) {
		if uint64(x[r]) == f.Order() {
			sums[len(sums)-1] = f.Add(sums[len(sums)-1], term)
			continue
		}
		for i := range sums {
			sums[i], term = f.Add(sums[i], term), f.Mul(term, gf.Elem(x[r]))
		}
	}
	return sums
}

// shortestRecurrence is Berlekamp and Massey's algorithm. It returns the monic
// polynomial of least degree, highest coefficient first, whose recurrence
// generates the sequence.
func shortestRecurrence(f *gf.Field, sequence []gf.Elem) []gf.Elem {
	current, previous := []gf.Elem{1}, []gf.Elem{1}
	previousMiss, length := gf.Elem(1), 0
	for i := range sequence {
		previous = slices.Insert(previous, 0, 0)
		var miss gf.Elem
		for j := range min(len(current), i+1) {
			miss = f.Add(miss, f.Mul(current[j], sequence[i-j]))
		}
		if miss == 0 {
			continue
		}
		factor, _ := f.Div(miss, previousMiss)
		corrected := f.AddScaled(current, f.Neg(factor), previous)
		if 2*length <= i {
			previous, previousMiss, length = current, miss, i+1-length
		}
		current = corrected
	}
	return append(current, make([]gf.Elem, length+1)...)[:length+1]
}

func horner(f *gf.Field, polynomial []gf.Elem, z gf.Elem) gf.Elem {
	var value gf.Elem
	for _, coefficient := range polynomial {
		value = f.Add(f.Mul(value, z), coefficient)
	}
	return value
}
