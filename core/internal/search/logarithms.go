package search

import "example.com/stalemate/core/gf"

// logarithm stands for a power of α by its exponent, and for 0 by twice the period.
type logarithm uint32

// logarithms is a field's arithmetic on exponents. It is the same few steps in every field, with
// no call and hardly a branch, which is what makes a loop quick in WebAssembly.
type logarithms struct {
	of []logarithm // by element
	// onePlus is Zech's logarithm, log(1 + a), where a may be any sum of two logarithms of which one is not 0's.
	onePlus                []logarithm
	period, zero, minusOne logarithm
}

func newLogarithms(f *gf.Field) *logarithms {
	q := logarithm(f.Order())
	l := &logarithms{of: make([]logarithm, q), onePlus: make([]logarithm, 3*q), period: q - 1, zero: 2 * (q - 1)}
	l.of[0] = l.zero
	for e, a := logarithm(0), gf.Elem(1); e < l.period; e, a = e+1, f.Mul(a, f.Generator()) {
		l.of[a] = e
	}
	for a := gf.Elem(1); a < gf.Elem(q); a++ {
		e, sum := l.of[a], l.of[f.Add(a, 1)]
		l.onePlus[e], l.onePlus[e+l.period] = sum, sum
	}
	l.minusOne = l.of[f.Neg(1)]
	return l
}

// index reduces a sum of two logarithms, and gives the period itself for 0. It adds the period
// back by a mask, since a branch there would be mispredicted half the time.
func index(sum, period logarithm) logarithm {
	over := int32(sum - period)
	return min(logarithm(over+over>>31&int32(period)), period)
}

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
	return l.mul(a, l.onePlus[b+l.period-a])
}

func (l *logarithms) sub(a, b logarithm) logarithm { return l.add(a, l.neg(b)) }
