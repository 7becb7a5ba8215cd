// Package lessons holds the lessons as data: which scene each page shows, and
// which of the engine's numbers it quotes or asks for. The sentences are in the
// catalogue, under lesson.<lesson>.<page>.
package lessons

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"slices"
	"sync"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/pixels"
	"example.com/stalemate/internal/content/story"
)

//go:embed lessons.json
var source []byte

// Lesson is a few pages on one topic.
type Lesson struct {
	ID    string `json:"id"`
	Pages []Page `json:"pages"`
	// Side says that it lies off the path, and is offered by a page that needs it.
	Side bool `json:"side"`
}

// Page is one idea.
type Page struct {
	ID    string `json:"id"`
	Scene string `json:"scene"`
	// At is the step of the scene's story. View is the parameters of any other view, and Board
	// names a picture that only a lesson has.
	At    story.Phase       `json:"at"`
	View  map[string]string `json:"view"`
	Board string            `json:"board"`
	// Reader is what the reader may do. Start is their choice until they make one.
	Reader Freedom   `json:"reader"`
	Start  [2]string `json:"start"`
	// Shares names a choice that the page has in common with others.
	Shares string `json:"shares"`
	// Facts fill in the page's texts, in order.
	Facts []string `json:"facts"`
	// Table names a table to add.
	Table string `json:"table"`
	// Offers names a side lesson.
	Offers string `json:"offers"`
	// NeedsDial and NeedsMeter put those in the picture, ahead of the step that would.
	NeedsDial  bool `json:"needsDial"`
	NeedsMeter bool `json:"needsMeter"`
	// Ask is the fact that the reader must give: typed, or as one of Choices.
	Ask     string   `json:"ask"`
	Choices []string `json:"choices"`
	// Goal makes the page a challenge. It is the fact that the reader must make true.
	Goal string `json:"goal"`
	// Target is the change whose differences a challenge gives. Its symbol counts from 0.
	Target ratio.Change `json:"target"`
}

// Freedom is what a page lets the reader do. By default they only look.
type Freedom string

// The freedoms.
const (
	// Vary lets them move the story's last write. Follow shows it as they left it.
	Vary   Freedom = "vary"
	Follow Freedom = "follow"
	// Act gives them the sandbox's actions, at the end of the story.
	Act Freedom = "act"
	// Choose lets them set the values of a board or a view.
	Choose Freedom = "choose"
)

// Topic names what the reader's moves apply to. Pages with the same one show the same moves.
func (p Page) Topic() string {
	switch p.Reader {
	case Vary, Follow:
		return p.Scene
	case Act, Choose:
		return cmp.Or(p.Shares, p.Goal, p.ID)
	}
	return ""
}

type data struct {
	Scenes  map[string]json.RawMessage `json:"scenes"`
	Lessons []Lesson                   `json:"lessons"`
	Terms   []string                   `json:"terms"`
}

// A test plays every page, so a fault in the data cannot reach a reader.
var load = sync.OnceValue(func() (d data) {
	_ = json.Unmarshal(source, &d)
	return d
})

// All returns the lessons in order.
func All() []Lesson { return load().Lessons }

// Terms returns the glossary's entries. The catalogue has the words and the meaning of each, under term.<entry>.
func Terms() []string { return load().Terms }

// Index returns a lesson's place, or −1.
func Index(id string) int { return slices.IndexFunc(All(), func(l Lesson) bool { return l.ID == id }) }

// Scene returns a named scenario.
func Scene(name string) sim.Scenario {
	if name == "example" {
		return sim.Example()
	}
	scenario, _ := sim.Parse(load().Scenes[name])
	if drawing, known := pixels.Named(scenario.Picture); known {
		scenario.Picture = drawing.Picture()
	}
	return scenario
}
