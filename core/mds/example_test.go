package mds_test

import (
	"fmt"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mds"
)

// Node 3 misses two changes, and finds both from four symbols of each helper.
// For one change, as in the paper, it would ask for two.
func Example() {
	f, _ := gf.New(256)
	code, _ := mds.New(f, 4, 2, 4)
	old, _ := code.Encode([]gf.Elem{1, 2, 3, 4, 5, 6, 7, 8})
	fresh, _ := code.Encode([]gf.Elem{1, 0, 3, 4, 5, 6, 0, 8})

	queries, _ := code.Queries(3, []int{0, 1}, 4)
	first, _ := code.Answer(fresh[0], queries[0])
	second, _ := code.Answer(fresh[1], queries[1])
	result, _ := code.Update(3, old[3], gf.Matrix{first, second})

	message, _ := code.Read([]int{2, 3}, gf.Matrix{fresh[2], result.Store})
	fmt.Printf("%+v\n%v\n", result.Changes, message)
	// Output:
	// [{Symbol:1 Delta:2} {Symbol:6 Delta:7}]
	// [1 0 3 4 5 6 0 8]
}
