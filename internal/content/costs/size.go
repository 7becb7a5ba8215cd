// Package costs holds the limits of the page and the command, and works out how
// large a code is from its settings.
package costs

import "example.com/stalemate/core/mbr"

// The limits that docs/formats.md promises.
const (
	MaxNodes    = 20
	MaxSymbols  = 1024
	MaxNodeSize = 256
	MaxActions  = 500
	MaxEffort   = 1024
	MaxInput    = 1 << 20 // bytes
)

// Shape is a code's settings, with 1 ≤ K < N.
type Shape struct {
	MDS  bool
	N, K int
}

// unit returns the symbols that one more stripe (MBR) or row (MDS) adds to the
// message and to a node.
func (s Shape) unit() (symbols, stored int) {
	if s.MDS {
		return s.K, 1
	}
	return mbr.StripeSize(s.N, s.K), s.N - 1
}

// Pad returns B and A for a message of at least the wanted length.
func (s Shape) Pad(wanted int) (symbols, nodeSize int) {
	symbols, nodeSize = s.unit()
	units := max((wanted+symbols-1)/symbols, 1)
	if s.MDS {
		units = max(units, 2)
	}
	return units * symbols, units * nodeSize
}

// Most returns the longest message that may be asked for.
func (s Shape) Most() int {
	symbols, stored := s.unit()
	return min(MaxSymbols, MaxNodeSize/stored*symbols)
}

// Allows reports whether a message of the wanted length is within the limits.
// Padding may take B past MaxSymbols, and such a B must open again.
func (s Shape) Allows(wanted int) bool {
	padded, _ := s.Pad(s.Most())
	return wanted >= 1 && wanted <= s.Most() || wanted == padded
}
