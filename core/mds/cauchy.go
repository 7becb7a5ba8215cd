package mds

import "example.com/stalemate/core/gf"

// A message m is the rational function R(z) = Σ mⱼ/(z − yⱼ), and a stored symbol
// is its value at a point x. So the systems that the code needs are solved by
// Lagrange's formula in O(B²), and never by elimination.

// gap is a − b on the projective line: the determinant of the two points, with
// ∞ as (1:0). With it, every formula below holds at ∞ too.
func (c *Code) gap(a, b Point) gf.Elem {
	switch infinity := Point(c.field.Order()); {
	case a == infinity:
		return 1
	case b == infinity:
		return c.field.Neg(1)
	}
	return c.field.Sub(gf.Elem(a), gf.Elem(b))
}

// cauchyRow returns 1/(z − p) for each point p.
func (c *Code) cauchyRow(z Point, points []Point) []gf.Elem {
	gaps := make([]gf.Elem, len(points))
	for i, point := range points {
		gaps[i] = c.gap(z, point)
	}
	return c.field.Reciprocals(gaps)
}

// evaluate returns Σ residueⱼ/(z − poleⱼ) at each z. It sums over a common
// denominator, which leaves one division for all.
func (c *Code) evaluate(poles []Point, residues []gf.Elem, at []Point) []gf.Elem {
	f := c.field
	numerators, denominators := make([]gf.Elem, len(at)), make([]gf.Elem, len(at))
	for i, z := range at {
		numerator, denominator := gf.Elem(0), gf.Elem(1)
		for j, pole := range poles {
			gap := c.gap(z, pole)
			numerator = f.Add(f.Mul(numerator, gap), f.Mul(residues[j], denominator))
			denominator = f.Mul(denominator, gap)
		}
		numerators[i], denominators[i] = numerator, denominator
	}
	return c.times(numerators, f.Reciprocals(denominators))
}

// products returns Π (z − root) at each z, leaving out a root that is z itself.
func (c *Code) products(roots, at []Point) []gf.Elem {
	values := make([]gf.Elem, len(at))
	for i, z := range at {
		values[i] = 1
		for _, root := range roots {
			if root != z {
				values[i] = c.field.Mul(values[i], c.gap(z, root))
			}
		}
	}
	return values
}

// quotients returns Π (z − zero) / Π (z − pole) at each z, as products does.
func (c *Code) quotients(zeros, poles, at []Point) []gf.Elem {
	return c.times(c.products(zeros, at), c.field.Reciprocals(c.products(poles, at)))
}

// times multiplies two vectors entry by entry.
func (c *Code) times(a, b []gf.Elem) []gf.Elem {
	product := make([]gf.Elem, len(a))
	for i := range a {
		product[i] = c.field.Mul(a[i], b[i])
	}
	return product
}

// interpolate takes a function with the given poles by its values at as many
// known points, and returns its value at each target; at a pole, its residue.
// With X and Y the products over the known points and the poles,
//
//	R(z) = X(z)/Y(z) · Σᵣ R(xᵣ)·Y(xᵣ)/X′(xᵣ) / (z − xᵣ).
func (c *Code) interpolate(poles, known []Point, values []gf.Elem, targets []Point) []gf.Elem {
	weighted := c.times(values, c.quotients(poles, known, known))
	return c.times(c.quotients(known, poles, targets), c.evaluate(known, weighted, targets))
}

// interpolationWeights returns, for each target, what interpolate multiplies
// each known value by.
func (c *Code) interpolationWeights(known, targets []Point) gf.Matrix {
	weights := c.quotients(c.y, known, known)
	rows := make(gf.Matrix, len(targets))
	for i, scale := range c.quotients(known, c.y, targets) {
		rows[i] = c.field.AddScaled(nil, scale, c.times(weights, c.cauchyRow(targets[i], known)))
	}
	return rows
}
