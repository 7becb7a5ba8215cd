package search

import "example.com/stalemate/core/gf"

// logarithm stands for a power of α by its exponent, and for 0 by twice the period.
type logarithm uint32

// logarithms is a field's arithmetic on exponents. It is the same few steps in every field, with
// no call and hardly a branch, which is what makes a loop quick in WebAssembly.
type logarithms struct {
	of []logarithm // by element
	// onePlus is Zech's logarithm, log(1 + a), by a's index.
	onePlus                []logarithm
	period, zero, minusOne logarithm
}

func newLogarithms(f *gf.Field) *logarithms {
	q := logarithm(f.Order())
	l := &logarithms{of: make([]logarithm, q), onePlus: make([]logarithm, q), period: q - 1, zero: 2 * (q - 1)}
	l.of[0] = l.zero
	for e, a := logarithm(0), gf.Elem(1); e < l.period; e, a = e+1, f.Mul(a, f.Generator()) {
		l.of[a] = e
	}
	for a, e := range l.of {
		l.onePlus[index(e, l.period)] = l.of[f.Add(gf.Elem(a), 1)]
	}
	l.minusOne = l.of[f.Neg(1)]
	return l
}

// index reduces a sum of two logarithms, and gives the period itself for 0. Below the period, the subtraction wraps.
func index(sum, period logarithm) logarithm { return min(sum, sum-period, period) }

func (l *logarithms) mul(a, b logarithm) logarithm {
	product := index(a+b, l.period)
	if product == l.period {
		product = l.zero
	}
	return product
}

// div needs b ≠ 0.
func (l *logarithms) div(a, b logarithm) logarithm { return l.mul(a, l.period-b) }

func (l *logarithms) neg(a logarithm) logarithm { return l.mul(a, l.minusOne) }

// add uses a + b = a·(1 + b/a).
func (l *logarithms) add(a, b logarithm) logarithm {
	if a == l.zero {
		return b
	}
	return l.mul(a, l.onePlus[index(b+l.period-a, l.period)])
}

func (l *logarithms) sub(a, b logarithm) logarithm { return l.add(a, l.neg(b)) }
