package mbr

import (
	"fmt"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/check"
	"example.com/stalemate/core/internal/search"
)

// Search steers [Find]. The zero value is a good default.
type Search struct {
	// Seed picks the search's random choices.
	Seed uint64
	// Effort multiplies the work allowed. Below 1 it counts as 1.
	Effort int
	// Psi and Eta, where not nil, are kept as given.
	Psi, Eta gf.Matrix
	// Progress, if not nil, is told now and then how much of the work is spent,
	// from 0 to 1. Returning false ends the search with the best code so far.
	Progress func(spent float64) bool
}

// Find returns a code with n nodes and the given number of stripes, of which any
// k can read and any n−1 can repair. If the field has none (see [Fits]) the
// error is [gf.ErrTooSmall].
//
// It uses the explicit construction where that applies, and else searches for
// the fullest census that it can reach: ask [Code.Census] how it did. The search
// is bounded by work and not by time, so equal arguments give equal codes.
func Find(f *gf.Field, n, k, stripes int, options Search) (*Code, error) {
	err := check.First(checkShape(f, n, k, stripes), checkGiven(f, n, stripes, options.Psi, options.Eta))
	if err != nil {
		return nil, err
	}
	if options.Psi != nil {
		if err := checkIndependent(f, k, options.Psi); err != nil {
			return nil, err
		}
	} else if !Fits(f.Order(), n, k) {
		return nil, fmt.Errorf("%w: %v has no code with n = %d and k = %d; use %s or larger",
			gf.ErrTooSmall, f, n, k, gf.Name(gf.AtLeast(uint64(n))))
	}
	psi, eta := search.Coefficients(f, n, k, stripes, search.Options(options))
	return assemble(f, k, psi, eta), nil
}

// Fits reports whether GF(q) is large enough for [Find] to give n nodes of which
// any k can read and any n−1 can repair. It always is when q ≥ n.
func Fits(q uint64, n, k int) bool { return search.Fits(q, n, k) }

// HasExplicit reports whether GF(q) has the explicit code for n nodes and the
// given number of stripes, for every k. [Find] returns that code where it exists.
// It is proved to be fully working (docs/maths.md), and is not in the paper.
func HasExplicit(q uint64, n, stripes int) bool { return search.HasExplicit(q, n, stripes) }
