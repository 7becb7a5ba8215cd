package search

import (
	"math/rand/v2"
	"slices"

	"example.com/stalemate/core/gf"
)

// Fits reports whether GF(q) has a psi with which any k of n nodes can read, and any n−1 repair.
func Fits(q uint64, n, k int) bool {
	switch nodes := uint64(n); {
	case k < 1 || k >= n:
		return false
	case k == n-1 || nodes <= q:
		return true
	case k == 1:
		// The relation among the rows needs n non-zero weights that sum to 0.
		return q > 2 || n%2 == 0
	case nodes == q+1:
		// With two checks on q+1 nodes, every relation leaves one node out.
		return n-k != 2
	default:
		return nodes == q+2 && q%2 == 0 && (k == 3 || n-k == 3)
	}
}

// randomPsi returns a psi that can read and repair, in a field that fits.
func randomPsi(f *gf.Field, n, k int, random *rand.Rand) gf.Matrix {
	columns := readingColumns(f, n, k, random)
	// Any n−1 rows are independent when the columns span everything orthogonal
	// to a vector with no zero in it.
	spanning := slices.Concat(columns, f.NullSpace(gf.Matrix{fullRelation(f, columns, random)}))
	_, independent := f.Reduce(spanning.Transpose())
	for _, i := range independent[k:] {
		columns = append(columns, spanning[i])
	}
	// Mixing keeps both properties, so long as the first k take only from each other.
	for range 2 {
		for i := range columns {
			for j := range columns {
				if i != j && (i >= k || j < k) {
					columns[i] = f.AddScaled(columns[i], randomElem(f, random), columns[j])
				}
			}
		}
	}
	return columns.Transpose()
}

// readingColumns returns k vectors of length n that are independent on any k nodes.
func readingColumns(f *gf.Field, n, k int, random *rand.Rand) gf.Matrix {
	q := f.Order()
	switch {
	case k == 1:
		return ones(1, n)
	case k == n-1:
		return f.NullSpace(ones(1, n))
	case uint64(n) == q+2 && k != 3:
		return f.NullSpace(readingColumns(f, n, 3, random))
	}
	// Vandermonde rows, then the row at ∞, then a hyperoval's nucleus.
	rows, used := gf.NewMatrix(n, k), map[gf.Elem]bool{}
	for node, row := range rows {
		if uint64(node) >= q {
			row[k-1-(node-int(q))] = 1
			continue
		}
		x := randomElem(f, random)
		for used[x] {
			x = randomElem(f, random)
		}
		used[x] = true
		for i := range row {
			row[i] = f.Pow(x, uint64(i))
		}
	}
	return rows.Transpose()
}

// fullRelation returns a vector with no zero that is orthogonal to the columns.
func fullRelation(f *gf.Field, columns gf.Matrix, random *rand.Rand) []gf.Elem {
	basis := f.NullSpace(columns)
	for {
		var relation []gf.Elem
		for _, v := range basis {
			relation = f.AddScaled(relation, randomUnit(f, random), v)
		}
		if !slices.Contains(relation, 0) {
			return relation
		}
	}
}

func randomEta(f *gf.Field, n, stripes int, random *rand.Rand) gf.Matrix {
	eta := ones(n, stripes)
	for _, row := range eta {
		for p := 1; p < stripes; p++ {
			row[p] = randomUnit(f, random)
		}
	}
	return eta
}

func randomElem(f *gf.Field, random *rand.Rand) gf.Elem { return gf.Elem(random.Uint64N(f.Order())) }

func randomUnit(f *gf.Field, random *rand.Rand) gf.Elem {
	return gf.Elem(1 + random.Uint64N(f.Order()-1))
}

func ones(rows, columns int) gf.Matrix {
	m := make(gf.Matrix, rows)
	for i := range m {
		m[i] = slices.Repeat([]gf.Elem{1}, columns)
	}
	return m
}
