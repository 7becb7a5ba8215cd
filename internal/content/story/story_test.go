package story_test

import (
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/text/wording"
)

func tell(scenario sim.Scenario) *story.Story {
	return story.New(testkit.Must(sim.Run(scenario)), wording.English(), gf.Integer)
}

func TestAnUnknownPhaseIsAnError(t *testing.T) {
	told := tell(sim.Example())
	if _, err := told.AtPhase(story.Rebuild); err == nil {
		t.Error("a story with no repair has a rebuilding")
	}
	m := told.At(0)
	m.Phase = "novel"
	if title, _, err := m.Explain(); err == nil {
		t.Errorf("an unknown phase is explained as %q", title)
	}
}

func TestEveryCodeIsDescribed(t *testing.T) {
	for _, code := range sim.Codes() {
		if story.Describe(code) == nil {
			t.Errorf("%s has no description", code)
		}
	}
}
