package gf_test

import (
	"fmt"

	"example.com/stalemate/core/gf"
)

func Example() {
	f, _ := gf.Parse("GF(2^8)")
	product := f.Mul(0x53, 0xca)
	quotient, ok := f.Div(product, 0xca)
	fmt.Println(f, f.Format(quotient, gf.Hex), ok)
	fmt.Println(f.Format(19, gf.Polynomial), f.Format(19, gf.Power))
	// Output:
	// GF(256) 0x53 true
	// x⁴+x+1 α¹⁴
}

func ExampleNewWithPolynomial() {
	aes, _ := gf.NewWithPolynomial(256, 0x11b)
	fmt.Println(aes.Mul(0x53, 0xca))
	_, err := gf.NewWithPolynomial(4, 0b101)
	fmt.Println(err)
	// Output:
	// 1
	// The polynomial 5 (x²+1) is reducible: x+1 divides it, so it makes no field. Leave it out, or use 7.
}

func ExampleField_Inverse() {
	f, _ := gf.New(11)
	fmt.Println(f.Inverse(gf.Matrix{{3, 1}, {4, 8}}))
	// Output: [[7 6] [2 4]] true
}
