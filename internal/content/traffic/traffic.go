// Package traffic runs a cluster through seeded outages. Each returning node tries
// the oblivious update, and is repaired if that fails.
package traffic

import (
	"math"
	"math/rand/v2"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/content/story"
)

// Outages and MostWrites keep a run within a scenario's limit of actions.
const (
	Outages    = 32
	MostWrites = 10
)

// Plan is what the reader chose. Outages and nodes count from 1.
type Plan struct {
	// Writes is the average in an outage. Each of MostWrites chances comes up that often.
	Writes   int
	Tolerate int
	Check    bool
	// Extra lists an outage once for each write that the reader slipped into it.
	Extra []int
	// Repairs are those that the reader ordered.
	Repairs []Repair
}

// Repair is of a node, after an outage.
type Repair struct{ Outage, Node int }

// Totals are in symbols, from the start to the end of some outage.
type Totals struct {
	// Downloaded is what really moved. The next two are what would have.
	Downloaded, AlwaysRepairing int
	Logged                      float64
	// Failed counts the updates that ended in a repair, and Fooled those that left a node wrong in silence.
	Failed, Fooled int
}

// Outage is one node's time away, and what came of it.
type Outage struct {
	Node, Writes int
	// Update is the update's place among the trace's events, and End is past the outage's last.
	Update, End int
	Totals
}

// Run returns the trace of all the outages on a trace's code and message. A link
// holds only the seed and the plan, so the draws below must stay as they are.
func Run(start *sim.Trace, plan Plan) (*sim.Trace, error) {
	trace, err := start.Fork(0)
	updates := story.WorkingUpdates(start)
	for number := 1; number <= Outages && err == nil; number++ {
		// Each outage has a stream of its own, so that meddling with one leaves the rest alone.
		random := rand.New(rand.NewPCG(start.Scenario.Seed, uint64(1000+number)))
		update := updates[random.IntN(len(updates))]
		update.Tolerate, update.Check = plan.Tolerate, plan.Check
		actions := slices.Concat(
			[]sim.Action{{Do: sim.Offline, Node: update.Node}}, writes(trace, random, plan, number),
			[]sim.Action{{Do: sim.Online, Node: update.Node}, update})
		if len(trace.Events)+len(actions)+1+len(plan.Repairs) > sim.MaxActions {
			break
		}
		if trace, err = trace.Fork(len(trace.Events), actions...); err == nil {
			trace, err = trace.Fork(len(trace.Events), repairs(trace, plan, number)...)
		}
	}
	return trace, err
}

// writes each change a different symbol, while there are enough.
func writes(trace *sim.Trace, random *rand.Rand, plan Plan, number int) (actions []sim.Action) {
	count := 0
	for range MostWrites {
		if random.IntN(MostWrites) < plan.Writes {
			count++
		}
	}
	for _, outage := range plan.Extra {
		if outage == number {
			count++
		}
	}
	message := trace.Start.Message
	if len(trace.Events) > 0 {
		message = trace.Events[len(trace.Events)-1].After.Message
	}
	message, order := slices.Clone(message), random.Perm(len(message))
	for i := range count {
		symbol := order[i%len(order)]
		message[symbol] = trace.Field.Add(message[symbol], gf.Elem(1+random.Uint64N(trace.Field.Order()-1)))
		actions = append(actions, sim.Action{Do: sim.Write, Symbol: symbol + 1, Value: message[symbol]})
	}
	return actions
}

func failed(update sim.Event) bool {
	return update.Working.Outcome == ratio.Ambiguous || update.Working.Outcome == ratio.Unexplained
}

func repairs(trace *sim.Trace, plan Plan, number int) (actions []sim.Action) {
	if update := trace.Events[len(trace.Events)-1]; failed(update) {
		actions = append(actions, sim.Action{Do: sim.Repair, Node: update.Action.Node})
	}
	for _, repair := range plan.Repairs {
		if repair.Outage == number {
			actions = append(actions, sim.Action{Do: sim.Repair, Node: repair.Node})
		}
	}
	return actions
}

// Account cuts a trace that [Run] made into its outages. The first entry is the start, before any.
func Account(trace *sim.Trace) []Outage {
	s, outages := trace.Scenario, []Outage{{}}
	for i, e := range trace.Events {
		if e.Action.Do == sim.Offline {
			outages = append(outages, Outage{Node: e.Action.Node, Totals: outages[len(outages)-1].Totals})
		}
		o := &outages[len(outages)-1]
		o.End, o.Downloaded = i+1, o.Downloaded+len(slices.Concat(e.Downloads...))
		switch e.Action.Do {
		case sim.Write:
			o.Writes, o.Logged = o.Writes+1, o.Logged+costs.Logged(s.Symbols, s.Field)
		case sim.Update:
			o.Update, o.AlwaysRepairing = i, o.AlwaysRepairing+costs.Of(s.Shape(), s.Symbols).Repair
			if failed(e) {
				o.Failed++
			} else if !e.Correct {
				o.Fooled++
			}
		}
	}
	return outages
}

// Bytes returns the size of some symbols of GF(q), rounded to whole bytes.
func Bytes[T int | float64](symbols T, q uint64) int {
	return int(math.Round(float64(symbols) * math.Log2(float64(q)) / 8))
}
