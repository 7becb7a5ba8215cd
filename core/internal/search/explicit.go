package search

import (
	"math/bits"

	"example.com/stalemate/core/gf"
)

// HasExplicit reports whether GF(q) has the explicit code, whose proof is in docs/maths.md.
func HasExplicit(q uint64, n, stripes int) bool {
	_, _, ok := subfields(q, n, stripes)
	return ok
}

// subfields looks for K ⊂ L ⊆ GF(q) in characteristic 2, and returns their
// orders. K has more than n elements, and L has degree at least 4 over it.
func subfields(q uint64, n, stripes int) (inner, outer uint64, ok bool) {
	if bits.OnesCount64(q) != 1 || n < 3 || stripes < 1 {
		return 0, 0, false
	}
	m := bits.TrailingZeros64(q)
	for s := bits.Len(uint(n)); 4*s <= m; s++ {
		for l := 4 * s; l <= m; l += s {
			if m%l == 0 && stripesApart((q-1)/(1<<l-1), n, stripes) {
				return 1 << s, 1 << l, true
			}
		}
	}
	return 0, 0, false
}

// stripesApart reports whether no (v−u)(p−p′) is a multiple of the number of
// cosets, for two helpers and two stripes.
func stripesApart(cosets uint64, n, stripes int) bool {
	for gap := uint64(1); gap < uint64(n); gap++ {
		if cosets/gcd(cosets, gap) < uint64(stripes) {
			return false
		}
	}
	return true
}

func gcd(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// explicit sets ψ_ℓi = 1/(t_ℓ·θ + yᵢ), with t and y in K and θ generating L, and
// η_ℓp = α^(ℓp), which moves each stripe's ratios to a coset of L* of its own.
func explicit(f *gf.Field, n, stripes int) (psi, eta gf.Matrix) {
	inner, outer, _ := subfields(f.Order(), n, stripes)
	alpha := f.Generator()
	kappa, theta := f.Pow(alpha, (f.Order()-1)/(inner-1)), f.Pow(alpha, (f.Order()-1)/(outer-1))
	psi, eta = gf.NewMatrix(n, n-1), gf.NewMatrix(n, stripes)
	for node := range n {
		x := f.Mul(f.Pow(kappa, uint64(node)), theta)
		for i := range psi[node] {
			psi[node][i], _ = f.Div(1, f.Add(x, f.Pow(kappa, uint64(i))))
		}
		for p := range eta[node] {
			eta[node][p] = f.Pow(alpha, uint64(node*p))
		}
	}
	return psi, eta
}
