package sim_test

import (
	"fmt"
	"testing"

	"example.com/stalemate/core/sim"
)

func TestPolynomialsAreReadAsBooksAndProgramsWriteThem(t *testing.T) {
	parse := func(field int, polynomial, element string) (sim.Scenario, error) {
		const file = `{"code":"mds","n":2,"k":1,"field":%d,"polynomial":%q,"message":[%q]}`
		return sim.Parse(fmt.Appendf(nil, file, field, polynomial, element))
	}
	for _, c := range []struct {
		field               int
		polynomial, element string
		want                string
	}{
		{16, "1+x+x^4", "α^4 + α + 1", "19 [0]"}, {256, "D^8+D^4+D^3+D^2+1", "α^4 + α + 1", "285 [19]"},
		{256, "z8^8 + z8^4 + z8^3 + z8 + 1", "1 + z8^7", "283 [129]"}, {9, "t² − t − 1", "2*a + 1", "17 [7]"},
		{256, "0x11b", "alpha + 1", "283 [2]"}, {256, "X**8 + X**4 + X**3 + X + 1", "x", "283 [2]"},
	} {
		s, err := parse(c.field, c.polynomial, c.element)
		if got := fmt.Sprint(s.Polynomial, s.Message); err != nil || got != c.want {
			t.Errorf("%s, %s: got %s (%v), want %s", c.polynomial, c.element, got, err, c.want)
		}
	}
	for _, bad := range [][2]string{
		{"x^4+y+1", "1"}, {"1+x+x^5", "1"}, {"x4+x+1", "1"}, {"19", "1f"}, {"19", "b"}, {"19", "D^4+1"},
	} {
		if s, err := parse(16, bad[0], bad[1]); err == nil {
			t.Errorf("%q is read as %d %v", bad, s.Polynomial, s.Message)
		}
	}
}
