package sim

import (
	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/ratio"
)

// Report is what "stalemate run --json" prints. Its symbols count from 1.
type Report struct {
	Scenario Scenario    `json:"scenario"`
	Census   *mbr.Census `json:"census,omitzero"`
	Results  []Result    `json:"results"`
}

// Result is what came of one action.
type Result struct {
	Do Verb `json:"do"`
	// Nodes is what each node holds afterwards.
	Nodes gf.Matrix `json:"nodes"`
	// Downloads and Correct are set for an update, a repair and a read.
	Downloads gf.Matrix `json:"downloads,omitzero"`
	Correct   *bool     `json:"correct,omitzero"`
	// Outcome and Changes are set for an update.
	Outcome ratio.Outcome  `json:"outcome,omitzero"`
	Changes []ratio.Change `json:"changes,omitzero"`
	// Message is set for a read.
	Message []gf.Elem `json:"message,omitzero"`
}

// Report sums up the trace.
func (t *Trace) Report() Report {
	report := Report{Scenario: t.Scenario, Census: t.Census, Results: make([]Result, len(t.Events))}
	for i, e := range t.Events {
		result := Result{Do: e.Action.Do, Nodes: e.After.Stores, Downloads: e.Downloads, Message: e.Message}
		if e.Downloads != nil {
			result.Correct = new(e.Correct)
		}
		if e.Action.Do == Update {
			result.Outcome, result.Changes = e.Working.Outcome, []ratio.Change{}
			for _, change := range e.Working.Changes {
				result.Changes = append(result.Changes, ratio.Change{Symbol: change.Symbol + 1, Delta: change.Delta})
			}
		}
		report.Results[i] = result
	}
	return report
}
