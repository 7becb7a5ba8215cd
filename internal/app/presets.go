package app

import (
	"slices"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/text/wording"
)

// presets are scenes of the lessons' data, in the order that the dialog lists them.
var presets = []string{"example", "byte", "large", "nine", "fourteen", "twenty", "twenty-mds", "two-changes", "two-found"}

func presetScenario(name string) (sim.Scenario, error) {
	if !slices.Contains(presets, name) {
		return sim.Scenario{}, wording.Fail("error.command", wording.Quote(name))
	}
	return lessons.Scene(name), nil
}

func (s *Session) preset(request Request, _ *Reply) error {
	scenario, err := presetScenario(request.Command["name"])
	if err != nil {
		return err
	}
	return s.start(scenario, keep(s.view, "view", "notation", "bound"))
}
