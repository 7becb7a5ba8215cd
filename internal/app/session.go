// Package app is the page's whole behaviour: a command goes in, and everything
// to show comes out. The page's scripts only carry these back and forth.
package app

import (
	"cmp"
	"maps"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/draw/svg"
	"example.com/stalemate/internal/input/link"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// Request is a command, and the stage that the page has to fill.
type Request struct {
	Command document.Command `json:"command"`
	Size    scene.Size       `json:"size"`
}

// Reply is the answer to a request. A refusal has only a Notice.
type Reply struct {
	Refused string `json:"refused,omitzero"` // the reason, as plain text
	Notice  string `json:"notice,omitzero"`  // HTML
	Dialog  string `json:"dialog,omitzero"`  // HTML
	File    *File  `json:"file,omitzero"`
	Shell   string `json:"shell,omitzero"` // HTML
	Screen  *Shown `json:"screen,omitzero"`
	// Undo, if set, is the link that takes this command back.
	Undo string `json:"undo,omitzero"`
	// Play asks the page to play on from this step.
	Play bool `json:"play,omitzero"`
}

// Shown is all that is on the page.
type Shown struct {
	Link     string            `json:"link"`
	View     string            `json:"view"`
	Tab      string            `json:"tab"`
	Settings map[string]string `json:"settings"`
	Steps    []string          `json:"steps"`
	Step     int               `json:"step"` // from 1
	// Before and After, if set, are where Back and Next lead past the ends.
	Before document.Command `json:"before,omitzero"`
	After  document.Command `json:"after,omitzero"`
	// Announcement is the panel as plain text, for a screen reader.
	Announcement string `json:"announcement"`
	// Parts is the HTML for each element with that data-part.
	Parts   map[string]string `json:"parts"`
	Picture picture.Picture   `json:"picture"`
	// Still is the picture as SVG, for whenever there is no canvas.
	Still string `json:"still"`
}

// place is everything that an address holds.
type place struct {
	trace  *sim.Trace
	packed string
	view   map[string]string
}

func (p place) link() string { return link.Fragment(p.view, p.packed) }

// Session is one page's state.
type Session struct {
	place
	wording.Catalogue
	// Progress, if set, is told how far a search or a long story has got.
	Progress func(spent float64) bool

	// invite is true on a first visit, until a lesson is opened.
	invite bool
	// feedback answers the reader's last attempt, and lasts until they move on.
	feedback document.Doc
	attempt  document.Command
	// derived keeps the last trace made from another, which may have taken seconds.
	derived struct {
		key   string
		trace *sim.Trace
	}
}

// NewSession starts at the paper's example.
func NewSession() *Session {
	s := &Session{Catalogue: wording.English()}
	trace, _ := sim.Run(sim.Example())
	s.adopt(trace, map[string]string{})
	return s
}

func (s *Session) adopt(trace *sim.Trace, view map[string]string) {
	s.place = place{trace, link.Pack(trace.Scenario), view}
}

func (s *Session) run(scenario sim.Scenario) (*sim.Trace, error) {
	return sim.RunWithProgress(scenario, s.Progress)
}

// derive returns the trace that key stands for, and makes it only if it is not the last one.
func (s *Session) derive(key string, build func() (*sim.Trace, error)) (*sim.Trace, error) {
	if s.derived.key != key {
		trace, err := build()
		if err != nil {
			return nil, err
		}
		s.derived.key, s.derived.trace = key, trace
	}
	return s.derived.trace, nil
}

// handler carries out a command. It may change the session and fill in the reply.
type handler func(s *Session, request Request, reply *Reply) error

// queries leave the screen as it is, and commands draw it again.
var (
	queries  = map[string]handler{"init": (*Session).init, "dialog": (*Session).dialog, "export": (*Session).export}
	commands = map[string]handler{
		"draw": func(*Session, Request, *Reply) error { return nil },
		"open": (*Session).open, "load": (*Session).load, "go": (*Session).navigate,
		"settings": (*Session).configure, "preset": (*Session).preset, "better": (*Session).findBetter, "smallest": (*Session).moveToSmallest,
		"act": (*Session).act, "choose": (*Session).choose, "answer": (*Session).answer, "secret": (*Session).hideSecret,
	}
)

// Do carries out a request. If it is refused, the session stays as it was.
func (s *Session) Do(request Request) Reply {
	name, before := request.Command["do"], s.place
	s.view = maps.Clone(s.view)
	var reply Reply
	var err error
	switch {
	case queries[name] != nil:
		err = queries[name](s, request, &reply)
	case commands[name] != nil:
		if name != "draw" {
			s.feedback, s.attempt = nil, nil
		}
		if err = commands[name](s, request, &reply); err == nil {
			reply.Screen, err = s.show(request)
		}
	default:
		err = wording.Fail("error.command", wording.Quote(name))
	}
	if err != nil {
		s.place = before
		return s.Refuse(err)
	}
	if s.packed != before.packed {
		// Undoing the way out of a lesson goes back to the reader's own sandbox.
		if before.view["lesson"] != "" {
			before.view = keep(before.view, "notation")
		}
		reply.Undo = before.link()
	}
	return reply
}

func (s *Session) show(request Request) (*Shown, error) {
	screen, err := s.screen(s.place)
	if err != nil {
		return nil, err
	}
	s.view["step"] = strconv.Itoa(screen.step + 1)
	head := document.Doc{document.Heading(screen.title)}
	if len(screen.steps) > 1 {
		head = append(document.Doc{document.Kicker(cmp.Or(screen.kicker, s.Say("step.count", screen.step+1, len(screen.steps))))}, head...)
	}
	shown := &Shown{
		Link: s.link(), View: s.viewName(), Tab: tabOf(s.viewName()), Settings: s.settings(),
		Steps: screen.steps, Step: screen.step + 1, Picture: screen.scene(cmp.Or(request.Size, scene.Default)),
		Before: screen.before, After: screen.after, Announcement: s.announcement(screen),
		Parts: map[string]string{
			"status": s.status().HTML(), "tabs": s.subTabs().HTML(), "panel": append(head, screen.body...).HTML(),
			"tools": screen.tools.HTML(), "toggle": screen.toggle.HTML(), "tables": screen.tables.HTML(),
			"welcome": screen.welcome.HTML(), "caption": document.Doc{document.Kicker(screen.title)}.HTML(),
		},
	}
	shown.Still = svg.Inline(shown.Picture)
	return shown, nil
}

// announcement is what a screen reader says: the feedback, the step, and its prose.
func (s *Session) announcement(screen screen) string {
	spoken := append(document.Doc{}, s.feedback...)
	spoken = append(spoken, document.Heading(s.Say("step.announce", screen.step+1, len(screen.steps), screen.title)))
	for _, block := range screen.body {
		switch block.(type) {
		case document.Para, document.Formula:
			spoken = append(spoken, block)
		}
	}
	return spoken.Text()
}

func (s *Session) tell(p place) *story.Story {
	return story.New(p.trace, s.Catalogue, gf.Notation(p.view["notation"]))
}

// keep returns a copy of the view with only the given keys.
func keep(view map[string]string, keys ...string) map[string]string {
	kept := map[string]string{}
	for _, key := range keys {
		if view[key] != "" {
			kept[key] = view[key]
		}
	}
	return kept
}
