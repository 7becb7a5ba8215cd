package arithmetic

import (
	"math/bits"
	"slices"

	"example.com/stalemate/core/gf"
)

// Line is one row of a long multiplication in a binary field.
type Line struct {
	Kind LineKind
	Bits uint64
	// Shift is how many places a Shifted or a Modulus line has moved up.
	Shift int
}

// LineKind is a line's part in the working.
type LineKind int

// The Shifted lines add up to the Product, and that and the Modulus lines to the Result.
const (
	Shifted LineKind = iota
	Product
	Modulus
	Result
)

// LongMultiplication works out a·b in a binary field, line by line.
func LongMultiplication(f *gf.Field, a, b gf.Elem) (lines []Line) {
	var total uint64
	for shift := range bits.Len32(uint32(b)) {
		if b>>shift&1 == 1 {
			lines = append(lines, Line{Shifted, uint64(a) << shift, shift})
			total ^= uint64(a) << shift
		}
	}
	if total >= f.Order() {
		lines = append(lines, Line{Kind: Product, Bits: total})
	}
	for total >= f.Order() {
		shift := bits.Len64(total) - 1 - f.Degree()
		lines = append(lines, Line{Modulus, f.Polynomial() << shift, shift})
		total ^= f.Polynomial() << shift
	}
	return append(lines, Line{Kind: Result, Bits: total})
}

// Multiples returns the remainder of factor·x for each x below the modulus, which need not be a prime.
func Multiples(factor, modulus int) (remainders, missed []int) {
	for x := range modulus {
		remainders = append(remainders, factor*x%modulus)
	}
	for x := range modulus {
		if !slices.Contains(remainders, x) {
			missed = append(missed, x)
		}
	}
	return remainders, missed
}
