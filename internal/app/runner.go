package app

import "example.com/stalemate/core/sim"

// runner plays scenarios, which may take seconds.
type runner struct {
	progress func(spent float64) bool
	offer    func(Offer)
	// The last trace that a view made for itself is kept, with the key that stands for it.
	key     string
	derived *sim.Trace
}

func (r *runner) run(scenario sim.Scenario) (*sim.Trace, error) {
	return sim.RunWithProgress(scenario, r.progress)
}

// derive returns the trace that key stands for, and makes it only if it is not the last one.
func (r *runner) derive(key string, build func() (*sim.Trace, error)) (*sim.Trace, error) {
	if r.key != key {
		trace, err := build()
		if err != nil {
			return nil, err
		}
		r.key, r.derived = key, trace
	}
	return r.derived, nil
}
