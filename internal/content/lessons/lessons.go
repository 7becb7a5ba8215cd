// Package lessons holds the lessons as data: which scene each page shows, and
// which of the engine's numbers it quotes or asks for. The sentences are in the
// catalogue, under lesson.<lesson>.<page>.
package lessons

import (
	_ "embed"
	"encoding/json"
	"slices"
	"sync"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
)

//go:embed lessons.json
var source []byte

// Lesson is a few pages on one topic.
type Lesson struct {
	ID    string `json:"id"`
	Pages []Page `json:"pages"`
}

// Page is one idea.
type Page struct {
	ID    string `json:"id"`
	Scene string `json:"scene"`
	// At is the step of the scene's story. View is the parameters of any other view.
	At   story.Phase       `json:"at"`
	View map[string]string `json:"view"`
	// Facts fill in the page's texts, in order.
	Facts []string `json:"facts"`
	// Table adds the ratio table.
	Table bool `json:"table"`
	// NeedsDial and NeedsMeter put those in the picture, ahead of the step that would.
	NeedsDial  bool `json:"needsDial"`
	NeedsMeter bool `json:"needsMeter"`
	// Ask is the fact that the reader must give: typed, or as one of Choices.
	Ask     string   `json:"ask"`
	Choices []string `json:"choices"`
}

type data struct {
	Scenes  map[string]json.RawMessage `json:"scenes"`
	Lessons []Lesson                   `json:"lessons"`
}

// A test plays every page, so a fault in the data cannot reach a reader.
var load = sync.OnceValue(func() (d data) {
	_ = json.Unmarshal(source, &d)
	return d
})

// All returns the lessons in order.
func All() []Lesson { return load().Lessons }

// Index returns a lesson's place, or −1.
func Index(id string) int { return slices.IndexFunc(All(), func(l Lesson) bool { return l.ID == id }) }

// Scene returns a named scenario.
func Scene(name string) sim.Scenario {
	if name == "example" {
		return sim.Example()
	}
	scenario, _ := sim.Parse(load().Scenes[name])
	return scenario
}
