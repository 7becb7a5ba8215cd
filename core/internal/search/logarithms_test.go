package search

import (
	"testing"

	"example.com/stalemate/core/gf"
)

func TestLogarithmsAgreeWithTheField(t *testing.T) {
	for _, q := range []uint64{2, 3, 4, 9, 11, 16, 25, 27, 256} {
		f, _ := gf.New(q)
		l := newLogarithms(f)
		for pair := range q * q {
			a, b := gf.Elem(pair/q), gf.Elem(pair%q)
			x, y := l.of[a], l.of[b]
			quotient, divides := f.Div(a, b)
			if l.mul(x, y) != l.of[f.Mul(a, b)] || l.add(x, y) != l.of[f.Add(a, b)] ||
				l.sub(x, y) != l.of[f.Sub(a, b)] || divides && l.div(x, y) != l.of[quotient] {
				t.Fatalf("%v: %d and %d", f, a, b)
			}
		}
	}
}
