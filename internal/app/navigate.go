package app

import (
	"cmp"
	"encoding/base64"
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/input/link"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
	"example.com/stalemate/web"
)

// screen is one step of one view.
type screen struct {
	scene         scene.Scene
	kicker, title string
	body          document.Doc
	steps         []string
	step          int
	// welcome goes over the panel, tools under it, toggle on the stage, and tables to screen readers.
	welcome, tools, toggle, tables document.Doc
	before, after                  document.Command
	// moment is set where the screen shows a step of a story.
	moment *story.Moment
	// facts are numbers that a lesson may quote, beyond those of the moment.
	facts map[string]string
}

// tabs lists the views under each tab of the header.
var tabs = map[string][]string{
	"lessons": {"lessons"}, "sandbox": {"sandbox"},
	"practice": {"practice", "trick"}, "bounds": {"bounds", "costs", "helpers", "fields"},
}

func tabOf(view string) string {
	for tab, views := range tabs {
		if slices.Contains(views, view) {
			return tab
		}
	}
	return ""
}

func (p place) viewName() string {
	if p.view["lesson"] != "" {
		return "lessons"
	}
	return cmp.Or(p.view["view"], "sandbox")
}

func (s *Session) subTabs() document.Doc {
	var buttons document.Buttons
	for _, view := range tabs[tabOf(s.viewName())] {
		buttons = append(buttons, document.Button{Label: s.Say("view." + view), Command: document.Do("go", "view", view), Current: view == s.viewName()})
	}
	if len(buttons) < 2 {
		return nil
	}
	return document.Doc{buttons}
}

var notations = []string{"integer", "hex", "polynomial", "power"}

func (s *Session) screen(p place) (screen, error) {
	if err := p.check(); err != nil {
		return screen{}, err
	}
	switch p.viewName() {
	case "sandbox":
		return s.sandbox(p), nil
	case "lessons":
		return s.lesson(p)
	case "practice":
		return s.practice(p)
	case "trick":
		return s.trick(p)
	case "bounds":
		return s.bounds(p)
	case "costs":
		return s.costs(p), nil
	case "helpers":
		return s.helperMap(p), nil
	}
	return s.fieldSizes(p), nil
}

// check refuses a view whose parameters mean nothing.
func (p place) check() error {
	choices := map[string][]string{
		"view": slices.Concat(slices.Collect(maps.Values(tabs))...), "notation": notations, "bound": boundNames, "function": functionNames,
	}
	most := map[string]uint64{"step": math.MaxInt32, "problem": math.MaxInt32, "as": uint64(p.trace.Scenario.N)}
	for _, key := range link.ViewKeys {
		value := p.view[key]
		switch n, ok := lenient.Number(value); {
		case value == "":
		case choices[key] != nil && !slices.Contains(choices[key], value):
			return wording.Fail("error.view.choice", key, wording.Quote(value), strings.Join(slices.Sorted(slices.Values(choices[key])), ", "))
		case most[key] > 0 && (!ok || n > most[key] || n == 0 && key == "as"):
			return wording.Fail("error.view.number", key, wording.Quote(value), most[key])
		}
	}
	return nil
}

// number returns a parameter that check has passed, or 0 if it is absent.
func (p place) number(key string) int {
	n, _ := lenient.Number(p.view[key])
	return int(n)
}

// stepOf returns the index of the view's step. Past the end is the end.
func (p place) stepOf(count int) int { return min(max(p.number("step"), 1), count) - 1 }

func (s *Session) init(request Request, reply *Reply) error {
	s.Catalogue, s.invite = wording.Translated(request.Command["catalogue"]), request.Command["invite"] == "true"
	if reply.Shell = web.Shell(s.Catalogue); request.Command["page"] == "true" {
		reply.Shell = web.Body(s.Catalogue)
	}
	return nil
}

// addressOf reads a command's address. The command's own settings and view override it.
func addressOf(command document.Command) (link.Link, error) {
	address, err := link.Parse(command["address"])
	if err != nil {
		return address, err
	}
	maps.Copy(address.Settings, keep(command, link.SettingKeys...))
	for key, value := range keep(command, link.ViewKeys...) {
		address.View[key] = lenient.Word(value)
	}
	return address, nil
}

func (s *Session) open(request Request, _ *Reply) error {
	address, err := addressOf(request.Command)
	if err != nil {
		return err
	}
	scenario := sim.Example()
	switch {
	case address.Scenario != nil:
		scenario = *address.Scenario
	case len(address.Settings) > 0:
		settings := map[string]string{"code": "mbr", "field": "256", "n": "4", "k": "2"}
		maps.Copy(settings, address.Settings)
		return s.applySettings(settings, address.View)
	}
	return s.start(scenario, address.View)
}

func (s *Session) start(scenario sim.Scenario, view map[string]string) error {
	trace, err := s.run(scenario)
	if err == nil {
		s.adopt(trace, view)
	}
	return err
}

// load opens a scenario file, whose bytes come in base 64. The command may give the view.
func (s *Session) load(request Request, _ *Reply) error {
	data, err := base64.StdEncoding.DecodeString(request.Command["data"])
	if err != nil {
		return err
	}
	scenario, err := sim.Parse(data)
	if err != nil {
		return err
	}
	address, err := addressOf(request.Command)
	if err != nil {
		return err
	}
	view := keep(s.view, "notation")
	maps.Copy(view, address.View)
	return s.start(scenario, view)
}

// navigate sets the view's parameters. Another view or lesson starts afresh.
func (s *Session) navigate(request Request, _ *Reply) error {
	command := request.Command
	if command["view"] == "sandbox" && s.view["lesson"] != "" {
		return s.leaveLesson()
	}
	if command["view"] != "" || command["lesson"] != "" {
		s.view = keep(s.view, "notation")
	}
	s.invite = s.invite && command["lesson"] == ""
	for _, key := range link.ViewKeys {
		if value, ok := command[key]; ok {
			s.view[key] = lenient.Word(value)
		}
	}
	return nil
}
