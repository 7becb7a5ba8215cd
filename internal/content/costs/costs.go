package costs

import "math"

// Costs are the symbols that a node downloads to catch up on one change.
type Costs struct {
	// Update is the oblivious update, which is also the lower bound.
	Update, Repair, Fetch int
}

// Costs returns the downloads for a message of the wanted length.
func (s Shape) Costs(wanted int) Costs {
	symbols, nodeSize := s.Pad(wanted)
	if s.MDS {
		return Costs{Update: 2 * s.K, Repair: s.K * nodeSize, Fetch: symbols}
	}
	return Costs{Update: 2, Repair: nodeSize, Fetch: symbols}
}

// Logged returns the size of a log entry, in symbols of GF(q): δ, and which of
// the message's symbols changed.
func Logged(symbols int, q uint64) float64 {
	return 1 + math.Log2(float64(symbols))/math.Log2(float64(q))
}

// Tradeoff is a node's storage and a repair's download, as shares of the message.
type Tradeoff struct{ Storage, Bandwidth float64 }

// Tradeoff returns where the code stands.
func (s Shape) Tradeoff() Tradeoff {
	symbols, nodeSize := s.Pad(1)
	return Tradeoff{float64(nodeSize) / float64(symbols), float64(s.Costs(1).Repair) / float64(symbols)}
}

// BestTradeoffs returns the corners of the cut-set bound of Dimakis and others for
// repair from n−1 helpers, from minimum bandwidth to minimum storage. If each
// helper sends 1 and a node stores α, the message holds Σⱼ min(α, n−1−j) for j < k.
func (s Shape) BestTradeoffs() []Tradeoff {
	corners := make([]Tradeoff, s.K)
	for i := range corners {
		stored, message := s.N-1-i, 0
		for j := range s.K {
			message += min(stored, s.N-1-j)
		}
		corners[i] = Tradeoff{float64(stored) / float64(message), float64(s.N-1) / float64(message)}
	}
	return corners
}
