package productmatrix

import (
	"slices"

	"example.com/stalemate/core/gf"
)

// MaxReaderSets is the most sets of k readers that are ever checked one by one.
const MaxReaderSets = 1 << 26

// Unrepairable returns a node whose n−1 helpers have dependent rows, or −1.
// The n rows always satisfy a relation; it must be unique, and use every row.
func Unrepairable(f *gf.Field, psi gf.Matrix) int {
	relations := f.NullSpace(psi.Transpose())
	if len(relations) > 1 {
		return 0
	}
	return slices.Index(relations[0], 0)
}

// DependentReaders returns k nodes that could not read, or nil.
func DependentReaders(f *gf.Field, k int, psi gf.Matrix) []int {
	reduced, pivots := f.Reduce(psi.Transpose()[:k])
	nodes := make([]int, len(psi))
	for i := range nodes {
		nodes[i] = i
	}
	if len(pivots) < k || pivots[k-1] >= k {
		return nodes[:k]
	}
	// With [I | R] for the transpose, each minor of R stands for one set of k
	// nodes: the first k, less the minor's rows, plus its columns.
	rest := make(gf.Matrix, k)
	for i, row := range reduced {
		rest[i] = row[k:]
	}
	rows, columns := zeroMinor(f, rest, 0, 0, make([]gf.Matrix, k+1))
	if rows == nil {
		return nil
	}
	return slices.DeleteFunc(nodes, func(node int) bool {
		return slices.Contains(rows, node) || node >= k && !slices.Contains(columns, node-k)
	})
}

// zeroMinor returns the rows and columns of a singular square submatrix of m
// from (top, left) on, or nil. The minors that start at an entry vanish together
// with those of its Schur complement, so each minor costs one step of elimination.
func zeroMinor(f *gf.Field, m gf.Matrix, top, left int, scratch []gf.Matrix) (rows, columns []int) {
	if scratch[0] == nil {
		scratch[0] = m.Clone()
	}
	next := scratch[0]
	for i := top; i < len(m); i++ {
		for j := left; j < len(m[i]); j++ {
			if m[i][j] == 0 {
				return []int{i}, []int{j}
			}
			if i+1 == len(m) || j+1 == len(m[i]) {
				continue
			}
			for r := i + 1; r < len(m); r++ {
				for c := j + 1; c < len(m[r]); c++ {
					next[r][c] = f.Sub(f.Mul(m[i][j], m[r][c]), f.Mul(m[r][j], m[i][c]))
				}
			}
			rows, columns = zeroMinor(f, next, i+1, j+1, scratch[1:])
			if rows != nil {
				return append(rows, i), append(columns, j)
			}
		}
	}
	return nil, nil
}

// IsCauchy recognises a psi whose first k columns reduce to [I | R] with R a
// Cauchy matrix up to scaling, all of whose minors are non-zero. Then R has no
// zero, its entrywise reciprocal has rank at most 2, and no two rows or columns
// of that reciprocal are proportional.
func IsCauchy(f *gf.Field, k int, psi gf.Matrix) bool {
	reduced, pivots := f.Reduce(psi.Transpose()[:k])
	if len(pivots) < k || pivots[k-1] >= k {
		return false
	}
	reciprocal := make(gf.Matrix, k)
	for i, row := range reduced {
		if slices.Contains(row[k:], 0) {
			return false
		}
		reciprocal[i] = f.Reciprocals(row[k:])
	}
	if k == 1 || len(reciprocal[0]) == 1 {
		return true
	}
	_, independent := f.Reduce(reciprocal)
	return len(independent) == 2 && distinctRatios(f, reciprocal) && distinctRatios(f, reciprocal.Transpose())
}

// distinctRatios reports whether the columns of the first two rows differ in ratio.
func distinctRatios(f *gf.Field, m gf.Matrix) bool {
	ratios := f.Reciprocals(m[0])
	for j := range ratios {
		ratios[j] = f.Mul(ratios[j], m[1][j])
	}
	slices.Sort(ratios)
	return len(slices.Compact(ratios)) == len(m[0])
}

// Binomial returns C(n,k), or some larger number than MaxReaderSets.
func Binomial(n, k int) int {
	result := 1
	for i := range min(k, n-k) {
		result = result * (n - i) / (i + 1)
		if result > MaxReaderSets {
			break
		}
	}
	return result
}
