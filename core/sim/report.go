package sim

import (
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/ratio"
)

// Report is what "stalemate run --json" prints. Its symbols count from 1.
// It shares no memory with its trace.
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
	// Outcome and Changes are set for an update. A change's Symbol counts from 1
	// here, and from 0 in the trace's [Event].
	Outcome ratio.Outcome  `json:"outcome,omitzero"`
	Changes []ratio.Change `json:"changes,omitzero"`
	// Message is set for a read.
	Message []gf.Elem `json:"message,omitzero"`
}

// Report sums up the trace.
func (t *Trace) Report() Report {
	report := Report{Scenario: t.Scenario.clone(), Results: make([]Result, len(t.Events))}
	if t.Census != nil {
		census := *t.Census
		census.Passing, census.Failing = slices.Clone(census.Passing), slices.Clone(census.Failing)
		report.Census = &census
	}
	for i := range t.Events {
		report.Results[i] = t.Events[i].result()
	}
	return report
}

func (e *Event) result() Result {
	result := Result{
		Do: e.Action.Do, Nodes: cloneRows(e.After.Stores),
		Downloads: cloneRows(e.Downloads), Message: slices.Clone(e.Message),
	}
	if e.Downloads != nil {
		result.Correct = new(e.Correct)
	}
	if e.Action.Do == Update {
		result.Outcome, result.Changes = e.Working.Outcome, []ratio.Change{}
		for _, change := range e.Working.Changes {
			result.Changes = append(result.Changes, ratio.Change{Symbol: change.Symbol + 1, Delta: change.Delta})
		}
	}
	return result
}

func (s Scenario) clone() Scenario {
	s.Message, s.X, s.Y = slices.Clone(s.Message), slices.Clone(s.X), slices.Clone(s.Y)
	s.Psi, s.Eta, s.Actions = cloneRows(s.Psi), cloneRows(s.Eta), slices.Clone(s.Actions)
	for i := range s.Actions {
		s.Actions[i].Helpers = slices.Clone(s.Actions[i].Helpers)
	}
	return s
}

// cloneRows keeps a nil matrix nil and a ragged one ragged, as [gf.Matrix.Clone] does not.
func cloneRows(m gf.Matrix) gf.Matrix {
	m = slices.Clone(m)
	for i, row := range m {
		m[i] = slices.Clone(row)
	}
	return m
}
