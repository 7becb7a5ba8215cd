package mbr_test

import (
	"fmt"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
)

// Node 3 misses a change, and catches up from one symbol each of nodes 0 and 1.
func Example() {
	f, _ := gf.New(256)
	code, _ := mbr.Find(f, 4, 2, 1, mbr.Search{})
	old, _ := code.Encode([]gf.Elem{'s', 't', 'a', 'l', 'e'})
	fresh, _ := code.Encode([]gf.Elem{'s', 't', 'a', 't', 'e'})

	first, _ := code.Answer(0, fresh[0], 3)
	second, _ := code.Answer(1, fresh[1], 3)
	result, _ := code.Update(3, old[3], []int{0, 1}, []gf.Elem{first, second})
	if !result.TableWorks {
		fmt.Println("these helpers can miss a change: choose others, or a larger field")
	}

	message, _ := code.ReadStores([]int{2, 3}, gf.Matrix{fresh[2], result.Store})
	fmt.Printf("%s symbol %d: %c\n", result.Outcome, result.Changes[0].Symbol, message)
	// Output: patched symbol 3: [s t a t e]
}

func ExampleCode_Census() {
	f, _ := gf.New(11)
	code, _ := mbr.New(f, 2, gf.Matrix{{3, 1, 10}, {4, 8, 8}, {1, 5, 9}, {1, 6, 5}}, nil)
	census := code.Census()
	fmt.Printf("%d of %d, but not %+v\n", census.Working, census.Total, census.Failing)
	// Output: 10 of 12, but not [{Stale:1 Helpers:[0 3]} {Stale:2 Helpers:[0 3]}]
}

func ExampleCode_Repair() {
	f, _ := gf.New(256)
	code, _ := mbr.Find(f, 3, 2, 1, mbr.Search{})
	stores, _ := code.Encode([]gf.Elem{1, 2, 3})
	first, _ := code.RepairAnswer(0, stores[0], 2)
	second, _ := code.RepairAnswer(1, stores[1], 2)
	rebuilt, _ := code.Repair(2, []int{0, 1}, gf.Matrix{first, second})
	fmt.Println(fmt.Sprint(rebuilt) == fmt.Sprint(stores[2]))
	// Output: true
}
