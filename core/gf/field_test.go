package gf_test

import (
	"encoding/json"
	"errors"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/stalemate/core/gf"
	kit "example.com/stalemate/internal/dev/testkit"
)

func TestMain(m *testing.M) { kit.Main(m) }

var sampleOrders = []uint64{
	2, 3, 4, 9, 11, 256, 343, 59049, 65521, 65536, 65537, 1 << 17, 1 << 25, 1<<31 - 1, 1 << 31, 4294967291, 1 << 32,
}

// slowMul multiplies by Horner's rule on the digits of b, reducing at each step.
func slowMul(f *gf.Field, a, b gf.Elem) gf.Elem {
	p, q := f.Characteristic(), f.Order()
	if f.Degree() == 1 {
		product := new(big.Int).Mul(big.NewInt(int64(a)), big.NewInt(int64(b)))
		return gf.Elem(product.Mod(product, big.NewInt(int64(p))).Uint64())
	}
	var product uint64
	for place := q / p; place > 0; place /= p {
		product *= p
		product = slowAdd(p, product%q, f.Polynomial()%q, p-product/q)
		product = slowAdd(p, product, uint64(a), uint64(b)/place%p)
	}
	return gf.Elem(product)
}

// slowAdd returns a + c·b, digit by digit.
func slowAdd(p, a, b, c uint64) (sum uint64) {
	for place := uint64(1); a > 0 || b > 0; a, b, place = a/p, b/p, place*p {
		sum += (a%p + c*(b%p)) % p * place
	}
	return sum
}

func checkPair(t rapid.TB, f *gf.Field, a, b gf.Elem) {
	sum, product := gf.Elem(slowAdd(f.Characteristic(), uint64(a), uint64(b), 1)), slowMul(f, a, b)
	quotient, ok := f.Div(product, b)
	if f.Add(a, b) != sum || f.Sub(sum, b) != a || f.Mul(a, b) != product || ok != (b != 0) || ok && quotient != a {
		t.Fatalf("%v disagrees with the slow arithmetic on %d and %d", f, a, b)
	}
}

func TestEveryPairInSmallFields(t *testing.T) {
	for q := uint64(2); q <= 256; q = gf.AtLeast(q + 1) {
		f := kit.Field(q)
		for pair := range q * q {
			checkPair(t, f, gf.Elem(pair/q), gf.Elem(pair%q))
		}
	}
}

func TestArithmeticAndNotations(t *testing.T) {
	for _, q := range sampleOrders {
		f := kit.Field(q)
		checkPair(t, f, gf.Elem(q-1), gf.Elem(q-1))
		rapid.Check(t, func(t *rapid.T) {
			v := kit.Vector(t, f, 2)
			checkPair(t, f, v[0], v[1])
			for _, notation := range []gf.Notation{gf.Integer, gf.Hex, gf.Polynomial, gf.Power} {
				text := f.Format(v[0], notation)
				if back, err := f.ParseElem(text); err != nil || back != v[0] {
					t.Fatalf("%v: %d is written %q, which reads as %d, %v", f, v[0], text, back, err)
				}
			}
		})
	}
}

func TestEveryExtensionFieldHasAPrimitivePolynomial(t *testing.T) {
	count := 0
	for p := uint64(2); p < 256; p++ {
		for q := p * p; big.NewInt(int64(p)).ProbablyPrime(0) && (q <= 1<<16 || p == 2 && q <= 1<<32); q *= p {
			f := kit.Must(gf.NewWithPolynomial(q, kit.Field(q).Polynomial()))
			count++
			if f.Generator() != gf.Elem(p) {
				t.Errorf("x does not generate %v", f)
			}
		}
	}
	if count != 109 {
		t.Errorf("checked %d fields, want 109", count)
	}
}

func TestVectorsFromGalois(t *testing.T) {
	data, err := os.ReadFile("../../../shared/data/field-vectors.json")
	if err != nil {
		t.Skip("the outside field vectors are not beside this checkout")
	}
	var fields []struct {
		Characteristic, Degree, Polynomial uint64
		Add, Subtract, Multiply, Divide    [][3]gf.Elem
	}
	kit.Check(json.Unmarshal(data, &fields))
	checked := 0
	for _, v := range fields {
		q := new(big.Int).Exp(big.NewInt(int64(v.Characteristic)), big.NewInt(int64(v.Degree)), nil).Uint64()
		f := kit.Field(q)
		if v.Degree > 1 {
			f = kit.Must(gf.NewWithPolynomial(q, v.Polynomial))
		}
		divide := func(a, b gf.Elem) gf.Elem { quotient, _ := f.Div(a, b); return quotient }
		for i, operation := range []func(a, b gf.Elem) gf.Elem{f.Add, f.Sub, f.Mul, divide} {
			for _, c := range [][][3]gf.Elem{v.Add, v.Subtract, v.Multiply, v.Divide}[i] {
				checked++
				if operation(c[0], c[1]) != c[2] {
					t.Fatalf("%v: operation %d fails on %v", f, i, c)
				}
			}
		}
	}
	if checked != 15635 {
		t.Errorf("checked %d vectors, want 15635", checked)
	}
}

func TestIrreduciblePolynomialsAreCounted(t *testing.T) {
	// Gauss's formula gives these counts.
	for q, want := range map[uint64]int{16: 3, 256: 30, 27: 8, 81: 18, 25: 10} {
		count := 0
		for polynomial := range 3 * q {
			if _, err := gf.NewWithPolynomial(q, polynomial); err == nil {
				count++
			}
		}
		if count != want {
			t.Errorf("GF(%d) accepts %d polynomials, want %d", q, count, want)
		}
	}
}

func TestFieldsAsPeopleTypeThem(t *testing.T) {
	for want, texts := range map[uint64][]string{
		256: {
			"GF(2⁸)", "2**8", "gf( 256 )", "F_256", "gf256", " 2 ^ 8 ", "GF(2^{8})", "0x100", "𝔽₂₅₆", "F_{256}",
		},
		65536:     {"65,536", "65 536", "65\u202f536", "GF(2¹⁶)"},
		1<<31 - 1: {"GF(2^31−1)", "2^31 - 1"},
		1 << 32:   {"2^32", "4294967296"},
	} {
		for _, text := range texts {
			if f, err := gf.Parse(text); err != nil || f.Order() != want {
				t.Errorf("Parse(%q) = %v, %v", text, f, err)
			}
		}
	}
	for text, want := range map[string]string{
		"GF(12)": "GF(11) and GF(13)", "1": "at least 2", "2^33": "too large", "2^99999999999999999999": "too large",
		"3^11": "only up to 65,536", "65.536": "ambiguous", "2,8": "ambiguous", "": "not a field size",
		"-7": "not a field size",
	} {
		if _, err := gf.Parse(text); !errors.Is(err, gf.ErrNoField) || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) says %v, want %q", text, err, want)
		}
	}
}

func TestElementsAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct {
		q    uint64
		text string
		want gf.Elem
		says string
	}{
		{q: 11, text: " -3 ", want: 8}, {q: 11, text: "−1", want: 10}, {q: 256, text: "0XFF", want: 255},
		{q: 256, text: "X^4 + x + 1", want: 19}, {q: 9, text: "2*x - 1", want: 8},
		{q: 256, text: "Alpha^-1", want: 142},
		{q: 11, text: "11", says: "outside GF(11)"}, {q: 256, text: "-1", says: "ambiguous"},
		{q: 256, text: "x^8", says: "exponent below 8"}, {q: 256, text: "ff", says: "0x1f"},
		{q: 11, text: "1.5", says: "not an element"},
	} {
		got, err := kit.Field(c.q).ParseElem(c.text)
		if got != c.want || (err == nil) != (c.says == "") || err != nil && !strings.Contains(err.Error(), c.says) {
			t.Errorf("GF(%d): %q reads as %d, %v", c.q, c.text, got, err)
		}
	}
}

func TestLinearAlgebra(t *testing.T) {
	for _, q := range []uint64{2, 9, 11, 1 << 32} {
		f := kit.Field(q)
		rapid.Check(t, func(t *rapid.T) {
			n := rapid.IntRange(1, 6).Draw(t, "n")
			m := make(gf.Matrix, n)
			for i := range m {
				m[i] = kit.Vector(t, f, n)
			}
			_, pivots := f.Reduce(m)
			kernel, v := f.NullSpace(m), kit.Vector(t, f, n)
			inverse, ok := f.Inverse(m)
			if len(pivots)+len(kernel) != n || ok != (kernel == nil) ||
				ok && !slices.Equal(f.Apply(inverse, f.Apply(m, v)), v) {
				t.Fatalf("rank %d, kernel %v, inverse %v", len(pivots), kernel, inverse)
			}
			for _, zero := range kernel {
				if slices.Max(f.Apply(m, zero)) != 0 {
					t.Fatalf("%v is not in the kernel", zero)
				}
			}
			for i, reciprocal := range f.Reciprocals(v) {
				if want, _ := f.Div(1, v[i]); reciprocal != want {
					t.Fatalf("1/%d = %d, want %d", v[i], reciprocal, want)
				}
			}
		})
	}
}

func TestForeignValuesDoNotPanic(t *testing.T) {
	for _, q := range sampleOrders {
		f := kit.Field(q)
		rapid.Check(t, func(t *rapid.T) {
			element := rapid.Map(rapid.Uint32(), func(a uint32) gf.Elem { return gf.Elem(a) })
			ragged := gf.Matrix(rapid.SliceOfN(rapid.SliceOfN(element, 1, 3), 1, 3).Draw(t, "matrix"))
			a := ragged[0][0]
			f.Inverse(ragged)
			f.NullSpace(ragged)
			f.Format(f.Sub(a, f.Pow(a, 3)), gf.Power)
			if _, ok := f.Log(a); ok != (a != 0 && f.Contains(a)) {
				t.Fatalf("Log(%d) reports %v", a, ok)
			}
		})
	}
}

func FuzzField(f *testing.F) {
	for _, seed := range []string{"GF(2⁸)", "65,536", "2^31-1", "0^0", "F_{9}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if q, err := gf.ParseOrder(text); err == nil {
			if back, err := gf.ParseOrder(gf.Name(q)); err != nil || back != q {
				t.Fatalf("%q is %d, whose name reads as %d, %v", text, q, back, err)
			}
		}
	})
}

func FuzzElement(f *testing.F) {
	fields := []*gf.Field{kit.Field(2), kit.Field(11), kit.Field(27), kit.Field(1 << 32)}
	for _, seed := range []string{"-3", "0x1f", "2x²+x-1", "α^-7", "1 + 2*z3^2 - z3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, field := range fields {
			if a, err := field.ParseElem(text); err == nil && !field.Contains(a) {
				t.Fatalf("%q reads as %d, outside %v", text, a, field)
			}
		}
	})
}
