package mbr

import "example.com/stalemate/core/internal/productmatrix"

// Choice is a stale node with two helpers, the lower first.
type Choice struct {
	Stale   int
	Helpers [2]int
}

// Census says which choices can update: those whose ratio table has no 0:0 and
// no ratio twice. A code is fully working when Working equals Total.
type Census struct {
	Working int `json:"working"`
	Total   int `json:"total"`
	// Passing and Failing list the choices, by stale node and then by helpers.
	Passing, Failing []Choice `json:"-"`
}

// Census examines all n(n−1)(n−2)/2 choices, in time proportional to n³B.
func (c *Code) Census() Census {
	counter := productmatrix.NewCounter(c.field, c.cells, c.psi, c.eta)
	var census Census
	for _, choice := range productmatrix.Choices(c.n) {
		census.Total++
		if counter.Clashes(choice, c.Symbols()) == 0 {
			census.Working++
			census.Passing = append(census.Passing, Choice(choice))
		} else {
			census.Failing = append(census.Failing, Choice(choice))
		}
	}
	return census
}
