package link

import (
	"reflect"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/mds"
	"example.com/stalemate/core/sim"
)

// brief leaves out of a picture's or a text's scenario all that follows from the rest by a
// fixed formula. With a thousand symbols, that would be most of the link.
func brief(s sim.Scenario) sim.Scenario {
	if s.Picture == "" && s.Text == "" {
		return s
	}
	s.Message = nil
	if countsUp(slices.Concat(s.Y, s.X)) {
		s.X, s.Y = nil, nil
	}
	if isExplicit(s) {
		s.Psi, s.Eta = nil, nil
	}
	return s
}

func countsUp(points []mds.Point) bool {
	for i, point := range points {
		if point != mds.Point(i) {
			return false
		}
	}
	return true
}

func isExplicit(s sim.Scenario) bool {
	if len(s.Eta) == 0 || !mbr.HasExplicit(s.Field, s.N, len(s.Eta[0])) {
		return false
	}
	f, err := gf.NewWithPolynomial(s.Field, s.Polynomial)
	if err != nil {
		return false
	}
	explicit, err := mbr.Find(f, s.N, s.K, len(s.Eta[0]), mbr.Search{})
	return err == nil && reflect.DeepEqual(explicit.Psi(), s.Psi) && reflect.DeepEqual(explicit.Eta(), s.Eta)
}
