package app

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// moment returns the sandbox's current step.
func (s *Session) moment(p place) *story.Moment {
	tale := s.tell(p)
	tale.As = p.number("as") - 1
	return tale.At(p.stepOf(len(tale.Steps)))
}

// storyScreen shows a moment with its own explanation.
func storyScreen(m *story.Moment, interactive bool) screen {
	sc := screen{scene: scene.Cluster(m, interactive), moment: m, tables: document.Doc{m.NodeTable()}}
	sc.title, sc.body = m.Explain()
	if m.Table != nil && !m.Several() {
		var found []int
		if m.Reached(story.Lookup) {
			found = m.Found()
		}
		sc.tables = append(sc.tables, m.RatioTable(found, 64, true))
	}
	return sc
}

func (s *Session) sandbox(p place) screen {
	m := s.moment(p)
	sc := storyScreen(m, true)
	sc.steps, sc.step = m.Labels(), p.stepOf(len(m.Steps))
	switch {
	case sc.step == 0:
		sc.welcome = s.welcome(m)
	case m.Phase == story.Verdict || m.Phase == story.Online && m.Done == len(m.Trace.Events):
		sc.body = append(sc.body, s.nextMoves(m))
	}
	sc.tools = document.Doc{document.Buttons{s.button(document.Do("dialog", "name", "matrices"), "tool.matrices"), s.button(document.Do("dialog", "name", "read"), "tool.read")}}
	switch {
	case m.As != story.Nobody:
		sc.toggle = document.Doc{document.Buttons{s.primary(document.Do("go", "as", ""), "tool.observer")}}
	case m.Focus != story.Nobody:
		sc.toggle = document.Doc{document.Buttons{s.button(document.Do("go", "as", strconv.Itoa(m.Focus+1)), "tool.as", m.Focus+1)}}
	}
	return sc
}

func (s *Session) welcome(m *story.Moment) document.Doc {
	welcome := document.Doc{m.Para("welcome.play")}
	if len(m.Steps) == 1 {
		welcome = document.Doc{m.Para("scene.hint")}
	}
	if s.invite {
		welcome = append(welcome, document.Buttons{s.button(document.Do("go", "lesson", lessons.All()[0].ID), "welcome.lesson")})
	}
	return welcome
}

func actCommand(verb sim.Verb, node int, helpers []int) document.Command {
	numbers := make([]string, len(helpers))
	for i, helper := range helpers {
		numbers[i] = strconv.Itoa(helper)
	}
	return document.Do("act", "verb", string(verb), "node", strconv.Itoa(node+1), "helpers", strings.Join(numbers, ","))
}

// workingPair returns two serving helpers whose table works for an MBR node, or nil.
func workingPair(m *story.Moment, node int) []int {
	for _, update := range story.WorkingUpdates(m.Trace) {
		if update.Node == node+1 && !slices.ContainsFunc(update.Helpers, func(helper int) bool { return m.Now.Status[helper-1] != sim.Serving }) {
			return update.Helpers
		}
	}
	return nil
}

// nextMoves offers what a reader would want once a node has returned or updated.
func (s *Session) nextMoves(m *story.Moment) document.Buttons {
	repair, pair := s.button(actCommand(sim.Repair, m.Focus, nil), "act.repair", m.Focus+1), workingPair(m, m.Focus)
	if m.Phase == story.Online {
		return document.Buttons{s.primary(actCommand(sim.Update, m.Focus, pair), "act.update", m.Focus+1), repair}
	}
	switch _, tone := m.Judgement(); {
	case tone == picture.Good || tone == picture.Muted:
		return nil
	case pair != nil && !m.Table.Works() && m.Working.Outcome != ratio.Patched:
		return document.Buttons{s.primary(actCommand(sim.Update, m.Focus, pair), "act.others", pair[0], pair[1]), repair}
	}
	repair.Primary = true
	return document.Buttons{repair}
}

func readAction(command document.Command, f *gf.Field) (sim.Action, error) {
	number := func(text string) int {
		n, _ := lenient.Number(text)
		return int(min(n, math.MaxInt32))
	}
	action := sim.Action{
		Do: sim.Verb(command["verb"]), Node: number(command["node"]), Symbol: number(command["symbol"]),
		Tolerate: number(command["tolerate"]), Check: command["check"] != "",
	}
	for helper := range strings.FieldsFuncSeq(command["helpers"], func(r rune) bool { return r == ',' }) {
		action.Helpers = append(action.Helpers, number(helper))
	}
	var err error
	if action.Do == sim.Write {
		action.Value, err = f.ParseElem(command["value"])
	}
	return action, err
}

// bare removes "Action 3:" from the refusal of something that the reader just tried.
func bare(err error) error {
	if known, ok := errors.AsType[*wording.Error](err); ok && known.Key == "error.action" {
		return known.Args[1].(error)
	}
	return err
}

// act forks the story at the current step.
func (s *Session) act(request Request, reply *Reply) error {
	action, err := readAction(request.Command, s.trace.Field)
	if err != nil {
		return err
	}
	done := s.moment(s.place).Done
	trace, err := s.trace.Fork(done, action)
	if known, ok := errors.AsType[*wording.Error](bare(err)); ok && known.Key == "error.action.rows" {
		trace, err = s.outgrow(request.Command, done, action, known)
	}
	if err != nil {
		return bare(err)
	}
	s.adopt(trace, keep(s.view, "notation", "as"))
	tale := s.tell(s.place)
	first := tale.FirstStepOf(done)
	s.view["step"], reply.Play = strconv.Itoa(first+1), first+1 < len(tale.Steps)
	return nil
}

// outgrow handles an update that needs more symbols on a node. It offers a larger
// B or a repair, and once the reader agrees, replays the story with the larger B.
func (s *Session) outgrow(command document.Command, done int, action sim.Action, refusal *wording.Error) (*sim.Trace, error) {
	wanted := wish{Shape: s.tell(s.place).Shape(), q: s.trace.Scenario.Field, symbols: refusal.Args[2].(int)}
	larger := wanted.mended()
	if command["grow"] == "" || larger.symbols != wanted.symbols {
		ways := document.Buttons{s.button(actCommand(sim.Repair, action.Node-1, nil), "act.repair", action.Node)}
		if larger.symbols == wanted.symbols {
			grow := maps.Clone(command)
			grow["grow"], wanted.symbols = "true", 0
			ways = append(document.Buttons{s.primary(grow, "offer.use", larger.differences(wanted))}, ways...)
		}
		return nil, offered{refusal, ways}
	}
	scenario := s.fresh()
	if scenario.Field != larger.q {
		scenario.Polynomial = 0
	}
	scenario.Field, scenario.Symbols = larger.q, larger.symbols
	scenario.Actions = append(slices.Clone(s.trace.Scenario.Actions[:done]), action)
	return s.run(scenario)
}
