package gf

import "math/bits"

// tables turn products into sums of logarithms.
//
// The logarithm of 0 is taken to be 2(q−1), and exp is 0 from that index on, so
// zero needs no branch. log has a power-of-two length and is indexed through a
// mask, so a value outside the field cannot reach out of range.
type tables struct {
	log    []uint32
	exp    []uint16
	zech   []uint32 // log(1 + α^i), in odd extension fields
	mask   Elem
	period uint32 // q−1
}

func newTables(f *Field) *tables {
	size, period := 1<<bits.Len64(f.q-1), uint32(f.q-1)
	t := &tables{log: make([]uint32, size), exp: make([]uint16, 4*period+1), mask: Elem(size - 1), period: period}
	t.log[0] = 2 * period
	a := Elem(1)
	for e := range period {
		t.log[a], t.exp[e], t.exp[e+period] = e, uint16(a), uint16(a)
		a = f.Mul(a, f.generator)
	}
	if f.p > 2 && f.m > 1 {
		t.zech = make([]uint32, 2*period)
		for e := range t.zech {
			// Adding 1 changes only the lowest digit.
			power := uint64(t.exp[e])
			t.zech[e] = t.log[power-power%f.p+(power+1)%f.p]
		}
	}
	return t
}

func (t *tables) mul(a, b Elem) Elem { return Elem(t.exp[t.log[a&t.mask]+t.log[b&t.mask]]) }

func (t *tables) div(a, b Elem) Elem {
	if b&t.mask == 0 {
		return 0
	}
	return Elem(t.exp[t.log[a&t.mask]+t.period-t.log[b&t.mask]])
}

// add uses a + b = a·(1 + b/a).
func (t *tables) add(a, b Elem) Elem {
	a, b = a&t.mask, b&t.mask
	if a == 0 || b == 0 {
		return a | b
	}
	return Elem(t.exp[t.log[a]+t.zech[t.log[b]+t.period-t.log[a]]])
}
