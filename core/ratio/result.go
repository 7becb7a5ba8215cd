package ratio

import "example.com/stalemate/core/gf"

// Outcome is what a stale node concludes from an update.
type Outcome string

// Only Patched changes the node's store.
const (
	Current     Outcome = "current"     // all differences are 0
	Patched     Outcome = "patched"     // exactly one explanation fits
	Ambiguous   Outcome = "ambiguous"   // several symbols fit
	Unexplained Outcome = "unexplained" // none fits
)

// Change says that a message symbol gained Delta.
type Change struct {
	// Symbol counts from 0, in a simulation's trace too. Only in a simulation's
	// report does it count from 1, as everything in a report does.
	Symbol int     `json:"symbol"`
	Delta  gf.Elem `json:"delta"`
}

// Finding is an explanation of the differences.
type Finding struct {
	Outcome Outcome
	// Changes are what the node concluded, by rising symbol, if it patched.
	Changes []Change
	// Candidates are the single changes that fit equally well, if ambiguous.
	Candidates []Change
}

// Result is a stale node's whole working in an update.
type Result struct {
	Finding
	// Fresh is what the helpers' answers amount to, Stale is the same
	// quantities from the node's own store, and Differences is Fresh − Stale.
	Fresh, Stale, Differences []gf.Elem
	// Store is what the node holds afterwards, in a new slice.
	Store []gf.Elem
	// TableWorks says that, with these helpers, every symbol has a slot of its own.
	// If it is false, even one change may be missed, and pass for Current.
	TableWorks bool
}
