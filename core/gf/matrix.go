package gf

import "slices"

// Matrix is a list of rows. Wherever vectors or rows differ in length, the
// shorter counts as padded with zeros.
type Matrix [][]Elem

// NewMatrix returns a matrix of zeros. A negative size counts as 0.
func NewMatrix(rows, columns int) Matrix {
	m := make(Matrix, max(rows, 0))
	for i := range m {
		m[i] = make([]Elem, max(columns, 0))
	}
	return m
}

func (m Matrix) width() int {
	width := 0
	for _, row := range m {
		width = max(width, len(row))
	}
	return width
}

// Clone returns a rectangular copy that shares nothing with m.
func (m Matrix) Clone() Matrix {
	clone := NewMatrix(len(m), m.width())
	for i, row := range m {
		copy(clone[i], row)
	}
	return clone
}

// Transpose returns a new matrix whose rows are m's columns.
func (m Matrix) Transpose() Matrix {
	t := NewMatrix(m.width(), len(m))
	for i, row := range m {
		for j, a := range row {
			t[j][i] = a
		}
	}
	return t
}

// Dot returns the inner product of two vectors.
func (f *Field) Dot(a, b []Elem) Elem {
	var sum Elem
	for i := range min(len(a), len(b)) {
		sum = f.Add(sum, f.Mul(a[i], b[i]))
	}
	return sum
}

// AddScaled returns the new vector a + c·b.
func (f *Field) AddScaled(a []Elem, c Elem, b []Elem) []Elem {
	sum := make([]Elem, max(len(a), len(b)))
	copy(sum, a)
	f.addScaledTo(sum, c, b)
	return sum
}

// addScaledTo adds c·b to a vector in place. The loop for bytes and words has no call in it.
func (f *Field) addScaledTo(sum []Elem, c Elem, b []Elem) {
	if t := f.tables; t != nil && f.p == 2 {
		for i, x := range b {
			sum[i] ^= t.mul(c, x)
		}
		return
	}
	for i, x := range b {
		sum[i] = f.Add(sum[i], f.Mul(c, x))
	}
}

// Apply returns the product of a matrix and a column vector.
func (f *Field) Apply(m Matrix, v []Elem) []Elem {
	product := make([]Elem, len(m))
	for i, row := range m {
		product[i] = f.Dot(row, v)
	}
	return product
}

// Reciprocals returns 1/a for each non-zero a, and 0 in the place of each 0.
// It divides once, however long the vector.
func (f *Field) Reciprocals(v []Elem) []Elem {
	out := make([]Elem, len(v))
	if t := f.tables; t != nil {
		for i, a := range v {
			out[i] = t.div(1, a)
		}
		return out
	}
	// Keep the running products, invert the last, and peel the factors off again.
	product := Elem(1)
	for i, a := range v {
		if a != 0 {
			out[i], product = product, f.Mul(product, a)
		}
	}
	inverse, _ := f.Div(1, product)
	for i := len(v) - 1; i >= 0; i-- {
		if v[i] != 0 {
			out[i], inverse = f.Mul(out[i], inverse), f.Mul(inverse, v[i])
		}
	}
	return out
}

// Reduce returns the reduced row echelon form of m, and the column of each
// pivot. The number of pivots is the rank.
func (f *Field) Reduce(m Matrix) (reduced Matrix, pivots []int) {
	m = m.Clone()
	for column := range m.width() {
		top := len(pivots)
		offset := slices.IndexFunc(m[top:], func(row []Elem) bool { return row[column] != 0 })
		if offset < 0 {
			continue
		}
		m[top], m[top+offset] = m[top+offset], m[top]
		inverse, _ := f.Div(1, m[top][column])
		m[top] = f.AddScaled(nil, inverse, m[top])
		for i, row := range m {
			if i != top && row[column] != 0 {
				f.addScaledTo(row[column:], f.Neg(row[column]), m[top][column:])
			}
		}
		pivots = append(pivots, column)
	}
	return m, pivots
}

// Inverse returns the inverse of m, and false if m is singular or not square.
func (f *Field) Inverse(m Matrix) (Matrix, bool) {
	n := len(m)
	if m.width() != n {
		return nil, false
	}
	// Reducing [m | I] gives [I | m⁻¹].
	augmented := NewMatrix(n, 2*n)
	for i, row := range m {
		copy(augmented[i], row)
		augmented[i][n+i] = 1
	}
	reduced, pivots := f.Reduce(augmented)
	if len(pivots) < n || n > 0 && pivots[n-1] >= n {
		return nil, false
	}
	for i := range reduced {
		reduced[i] = reduced[i][n:]
	}
	return reduced, true
}

// NullSpace returns a basis, as rows, of the vectors v with m·v = 0.
func (f *Field) NullSpace(m Matrix) Matrix {
	reduced, pivots := f.Reduce(m)
	width := m.width()
	var basis Matrix
	for free := range width {
		if slices.Contains(pivots, free) {
			continue
		}
		v := make([]Elem, width)
		v[free] = 1
		for row, pivot := range pivots {
			v[pivot] = f.Neg(reduced[row][free])
		}
		basis = append(basis, v)
	}
	return basis
}
