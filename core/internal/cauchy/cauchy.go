// Package cauchy is the algebra of the codes whose coefficients are 1/(x − y).
//
// A message m is the rational function R(z) = Σ mⱼ/(z − yⱼ), and a stored symbol
// is its value at a point x. So the systems that the codes need are solved by
// Lagrange's formula in O(B²), and never by elimination.
package cauchy

import "example.com/stalemate/core/gf"

// Line is the projective line over a field. A point P is an element, or the field's order for ∞.
type Line[P ~uint64] struct{ Field *gf.Field }

// gap is a − b on the projective line: the determinant of the two points, with
// ∞ as (1:0). With it, every formula below holds at ∞ too.
func (l Line[P]) gap(a, b P) gf.Elem {
	switch infinity := P(l.Field.Order()); {
	case a == infinity:
		return 1
	case b == infinity:
		return l.Field.Neg(1)
	}
	return l.Field.Sub(gf.Elem(a), gf.Elem(b))
}

// Row returns 1/(z − p) for each point p.
func (l Line[P]) Row(z P, points []P) []gf.Elem {
	gaps := make([]gf.Elem, len(points))
	for i, point := range points {
		gaps[i] = l.gap(z, point)
	}
	return l.Field.Reciprocals(gaps)
}

// Evaluate returns Σ residueⱼ/(z − poleⱼ) at each z. It sums over a common
// denominator, which leaves one division for all.
func (l Line[P]) Evaluate(poles []P, residues []gf.Elem, at []P) []gf.Elem {
	f := l.Field
	numerators, denominators := make([]gf.Elem, len(at)), make([]gf.Elem, len(at))
	for i, z := range at {
		numerator, denominator := gf.Elem(0), gf.Elem(1)
		for j, pole := range poles {
			gap := l.gap(z, pole)
			numerator = f.Add(f.Mul(numerator, gap), f.Mul(residues[j], denominator))
			denominator = f.Mul(denominator, gap)
		}
		numerators[i], denominators[i] = numerator, denominator
	}
	return l.times(numerators, f.Reciprocals(denominators))
}

// products returns Π (z − root) at each z, leaving out a root that is z itself.
func (l Line[P]) products(roots, at []P) []gf.Elem {
	values := make([]gf.Elem, len(at))
	for i, z := range at {
		values[i] = 1
		for _, root := range roots {
			if root != z {
				values[i] = l.Field.Mul(values[i], l.gap(z, root))
			}
		}
	}
	return values
}

// Quotients returns Π (z − zero) / Π (z − pole) at each z, as products does.
func (l Line[P]) Quotients(zeros, poles, at []P) []gf.Elem {
	return l.times(l.products(zeros, at), l.Field.Reciprocals(l.products(poles, at)))
}

// times multiplies two vectors entry by entry.
func (l Line[P]) times(a, b []gf.Elem) []gf.Elem {
	product := make([]gf.Elem, len(a))
	for i := range a {
		product[i] = l.Field.Mul(a[i], b[i])
	}
	return product
}

// Interpolate takes a function with the given poles by its values at as many
// known points, and returns its value at each target; at a pole, its residue.
// With X and Y the products over the known points and the poles,
//
//	R(z) = X(z)/Y(z) · Σᵣ R(xᵣ)·Y(xᵣ)/X′(xᵣ) / (z − xᵣ).
func (l Line[P]) Interpolate(poles, known []P, values []gf.Elem, targets []P) []gf.Elem {
	weighted := l.times(values, l.Quotients(poles, known, known))
	return l.times(l.Quotients(known, poles, targets), l.Evaluate(known, weighted, targets))
}
