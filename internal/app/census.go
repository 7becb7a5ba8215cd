package app

import (
	"math"
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/atlas"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// standing says how well a code works: a key of the catalogue, and its colour.
func standing(t *sim.Trace) (string, picture.Colour) {
	switch {
	case t.Census == nil:
		return "census.mds", picture.Good
	case len(t.Census.Failing) == 0:
		return "census.all", picture.Good
	case uint64(t.Scenario.Symbols) > t.Scenario.Field+1:
		return "census.impossible", picture.Bad
	}
	return "census.some", picture.Stale
}

func (s *Session) status() document.Doc {
	key, tone := standing(s.trace)
	if s.trace.Census == nil {
		return document.Doc{document.Note{Tone: tone, Text: s.Say(key, s.trace.Scenario.K)}}
	}
	buttons := document.Buttons{s.button(document.Do("go", "view", "helpers"), "census.see")}
	switch key {
	case "census.some":
		buttons = append(buttons, s.button(document.Do("better"), "census.better"))
	case "census.impossible":
		buttons = document.Buttons{s.button(document.Do("go", "view", "helpers"), "census.why"), s.button(document.Do("smallest"), "census.larger")}
	}
	return document.Doc{document.Note{Tone: tone, Text: s.Say(key, s.trace.Census.Working, s.trace.Census.Total)}, buttons}
}

func stripesOf(t *sim.Trace) int { return t.NodeSize / (t.Scenario.N - 1) }

// smallestKnown returns the smallest field with a known fully working code for
// one stripe: the atlas's, or the explicit one.
func smallestKnown(n, k int) uint64 {
	entry, _ := atlas.Lookup(n, k)
	return min(entry.Field, atlas.SmallestExplicit(n, 1))
}

// improvements are the ways to a code that works better.
func (s *Session) improvements(t *sim.Trace) document.Buttons {
	smallest := s.primary(document.Do("smallest"), "census.smallest.search")
	switch q := smallestKnown(t.Scenario.N, t.Scenario.K); {
	case stripesOf(t) > 1:
	case q != t.Scenario.Field:
		smallest.Label = s.Say("census.smallest", gf.Name(q))
	case len(t.Census.Failing) == 0:
		return nil
	default:
		smallest.Label = s.Say("census.smallest.here")
	}
	if key, _ := standing(t); key == "census.some" {
		return document.Buttons{smallest, s.button(document.Do("better"), "census.harder")}
	}
	smallest.Primary = len(t.Census.Failing) > 0
	return document.Buttons{smallest}
}

// fresh returns the current settings, with no coefficients and the default story.
func (s *Session) fresh() sim.Scenario {
	scenario := s.trace.Scenario
	scenario.Psi, scenario.Eta, scenario.X, scenario.Y, scenario.Actions = nil, nil, nil, nil, nil
	return scenario
}

// findBetter searches again with four times the effort, and keeps the better code.
func (s *Session) findBetter(_ Request, reply *Reply) error {
	if s.trace.Census == nil {
		return wording.Fail("error.command", "better")
	}
	scenario := s.fresh()
	scenario.Effort = min(4*max(scenario.Effort, 1), costs.MaxEffort)
	trace, err := s.run(scenario)
	if err != nil {
		return err
	}
	if trace.Census.Working > s.trace.Census.Working {
		s.adopt(trace, keep(s.view, "view", "notation"))
		return nil
	}
	kept := *s.trace
	kept.Scenario.Effort = scenario.Effort
	s.adopt(&kept, s.view)
	reply.Notice = document.Doc{document.Note{Tone: picture.Stale, Text: s.Say("census.unimproved", scenario.Effort)}, s.improvements(s.trace)}.HTML()
	return nil
}

// moveToSmallest goes to the smallest field with a fully working code. With
// several stripes none is stored, so it searches in ever larger fields.
func (s *Session) moveToSmallest(Request, *Reply) error {
	if s.trace.Census == nil {
		return wording.Fail("error.command", "smallest")
	}
	scenario, stripes := s.fresh(), stripesOf(s.trace)
	scenario.Polynomial, scenario.Effort = 0, 0
	q := smallestKnown(scenario.N, scenario.K)
	if stripes > 1 {
		q = max(q, promisingField(scenario.N, scenario.Symbols, stripes))
	}
	for explicit := atlas.SmallestExplicit(scenario.N, stripes); ; q *= 2 {
		if scenario.Field = gf.AtLeast(q); explicit != 0 {
			scenario.Field = min(scenario.Field, explicit)
		}
		if slices.Max(s.trace.Scenario.Message) > gf.Elem(scenario.Field-1) {
			scenario.Message = nil
		}
		if err := s.start(scenario, keep(s.view, "view", "notation")); err != nil || len(s.trace.Census.Failing) == 0 || q >= 1<<32 {
			return err
		}
	}
}

// promisingField estimates where the default effort starts to succeed: where the
// last weight has a value left or, in a large code, where few clashes are expected.
func promisingField(n, symbols, stripes int) uint64 {
	b := float64(symbols)
	if clashes := float64(n*(n-1)*(n-2)) * b * b / 4; clashes > 2e7 {
		return uint64(clashes / 16)
	}
	equations := float64((n-1)*(n-2)) * b * b / float64(stripes)
	return uint64(max(equations/math.Log(equations), b))
}

func (s *Session) helperMap(p place) screen {
	tale, t := s.tell(p), p.trace
	key, _ := standing(t)
	sc := screen{title: s.Say(key + ".title"), steps: []string{s.Say("view.helpers")}}
	if t.Census == nil {
		sc.scene = scene.Cluster(tale.At(tale.Find(story.Lookup)), false)
		sc.body = document.Doc{tale.Para(key + ".text"), document.Buttons{s.button(document.Do("settings", "code", "mbr"), "census.switch")}}
		return sc
	}
	sc.scene = scene.HelperMap(tale)
	sc.facts = map[string]string{"working": strconv.Itoa(t.Census.Working), "total": strconv.Itoa(t.Census.Total)}
	sc.body = document.Doc{tale.Para("census.intro"), tale.Para(key+".text", t.Census.Working, t.Census.Total, t.Scenario.Symbols, t.Scenario.Field+1)}
	if mbr.HasExplicit(t.Scenario.Field, t.Scenario.N, stripesOf(t)) {
		sc.body = append(sc.body, tale.Note(picture.Muted, "census.explicit", t.Field))
	}
	first := mbr.Choice{Stale: t.Scenario.N - 1, Helpers: [2]int{0, 1}}
	if len(t.Census.Failing) > 0 {
		first = t.Census.Failing[0]
	}
	sc.body = append(sc.body, s.improvements(t), document.Form{
		Fields: []document.Field{s.nodeMenu(t, "node", "field.stale", first.Stale), s.nodeMenu(t, "helpers", "field.helper", first.Helpers[0]), s.nodeMenu(t, "helpers", "field.other", first.Helpers[1])},
		Submit: s.button(document.Do("choose"), "census.play"),
	})
	sc.tables = document.Doc{s.failingTable(tale)}
	return sc
}

func (s *Session) nodeMenu(t *sim.Trace, name, labelKey string, chosen int) document.Field {
	field := document.Field{Name: name, Label: s.Say(labelKey)}
	for node := range t.Scenario.N {
		number := strconv.Itoa(node + 1)
		field.Options = append(field.Options, document.Option{Value: number, Label: number, Chosen: node == chosen})
	}
	return field
}

func (s *Session) failingTable(tale *story.Story) document.Table {
	failing := tale.Trace.Census.Failing
	table := document.Table{Head: []string{s.Say("field.stale"), s.Say("field.helpers"), s.Say("column.flaw")}}
	for _, choice := range failing[:min(len(failing), 30)] {
		table.Add(strconv.Itoa(choice.Stale+1), s.Say("list.and", choice.Helpers[0]+1, choice.Helpers[1]+1), tale.Flaw(choice).Text)
	}
	table.Caption = s.Say("caption.excerpt", s.Say("caption.failing"), len(table.Rows), len(failing))
	return table
}

// choose plays a choice of stale node and helpers, with the change that it fails on, if any.
func (s *Session) choose(request Request, reply *Reply) error {
	command := document.Do("act", "verb", string(sim.Update), "node", request.Command["node"], "helpers", request.Command["helpers"])
	update, err := readAction(command, s.trace.Field)
	if err != nil {
		return err
	}
	if _, err := s.trace.Fork(0, update); err != nil || s.trace.MBR == nil || len(update.Helpers) != 2 {
		return orUnknown(bare(err), "choose")
	}
	symbol := s.tell(s.place).Flaw(mbr.Choice{Stale: update.Node - 1, Helpers: [2]int(story.FromZero(update.Helpers))}).Symbol
	trace, err := story.Miss(s.trace, update, symbol, s.trace.Field.Add(s.trace.Scenario.Message[symbol], 1))
	if err == nil {
		s.adopt(trace, keep(s.view, "notation"))
		s.view["step"], reply.Play = "2", true
	}
	return err
}

func orUnknown(err error, command string) error {
	if err != nil {
		return err
	}
	return wording.Fail("error.command", command)
}
