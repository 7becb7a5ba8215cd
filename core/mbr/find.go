package mbr

import (
	"math/rand/v2"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/check"
	"example.com/stalemate/internal/text/wording"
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
	if err := check.First(checkShape(f, n, k, stripes), checkGiven(f, n, stripes, options.Psi, options.Eta)); err != nil {
		return nil, err
	}
	if options.Psi == nil && options.Eta == nil {
		if code, ok := explicit(f, n, k, stripes); ok {
			return code, nil
		}
	}
	random := rand.New(rand.NewPCG(options.Seed, 0))
	code, err := start(f, n, k, stripes, options, random)
	if err != nil {
		return nil, err
	}
	settled := options.Psi != nil && (options.Eta != nil || stripes == 1)
	if hopeless := uint64(code.Symbols()) > f.Order()+1; settled || hopeless {
		return code, nil
	}
	return newSearch(code, options, random).run(), nil
}

// start draws the coefficients that are not given.
func start(f *gf.Field, n, k, stripes int, given Search, random *rand.Rand) (*Code, error) {
	if given.Eta == nil {
		given.Eta = randomEta(f, n, stripes, random)
	}
	if given.Psi != nil {
		return New(f, k, given.Psi, given.Eta)
	}
	if !Fits(f.Order(), n, k) {
		return nil, wording.FailAs(gf.ErrTooSmall, "error.mbr.field", f, n, k, n-1, gf.Name(gf.AtLeast(uint64(n))))
	}
	return assemble(f, k, randomPsi(f, n, k, random), given.Eta), nil
}
