// Package productmatrix holds what package mbr shares with the search for its
// coefficients: where each symbol stands, what it adds to an answer, and the
// paper's two conditions on psi and eta.
package productmatrix

import "example.com/stalemate/core/gf"

// Cell is a place on or above the diagonal of M, with Row < k.
type Cell struct{ Row, Column int }

// Cells returns one stripe's free cells in message order: column by column, top down.
func Cells(n, k int) []Cell {
	var cells []Cell
	for column := range n - 1 {
		for row := range min(column+1, k) {
			cells = append(cells, Cell{row, column})
		}
	}
	return cells
}

// Gamma is the paper's γ: the coefficient of a cell in uᵀMs, for two nodes' ψ.
func Gamma(f *gf.Field, u, s []gf.Elem, at Cell) gf.Elem {
	if at.Row == at.Column {
		return f.Mul(u[at.Row], s[at.Row])
	}
	return f.Add(f.Mul(u[at.Row], s[at.Column]), f.Mul(u[at.Column], s[at.Row]))
}

// Coefficients returns what a helper's answer gains when each symbol gains 1,
// from the helper's ψ and η and the stale node's ψ.
func Coefficients(f *gf.Field, cells []Cell, u, eta, s []gf.Elem) []gf.Elem {
	row := make([]gf.Elem, len(eta)*len(cells))
	for offset, at := range cells {
		gamma := Gamma(f, u, s, at)
		for p, weight := range eta {
			row[p*len(cells)+offset] = f.Mul(weight, gamma)
		}
	}
	return row
}
