package app

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lowerbound"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

var (
	// Theorem 1, and the two halves of Theorem 4.
	boundNames    = []string{"symbol", "fewer", "thin"}
	functionNames = []string{"linear", "formula", "hash"}
)

// trial is one experiment, with what the reader chose for it.
type trial struct {
	scene.Experiment
	bound, function, with string
	trace                 *sim.Trace
}

func (s *Session) bounds(p place) (screen, error) {
	t, err := s.trial(p)
	if err != nil {
		return screen{}, err
	}
	stages := []scene.Stage{scene.Designed, scene.Collided, scene.Doubled, scene.Refuted}
	switch {
	case t.Plane == nil:
		stages = slices.Delete(stages, 1, 2)
	case !t.Plane.Collides:
		stages = stages[:1]
	}
	sc := screen{step: p.stepOf(len(stages)), facts: t.facts()}
	for _, stage := range stages {
		sc.steps = append(sc.steps, s.Say("bound.stage."+strconv.Itoa(int(stage))))
	}
	t.Stage = stages[sc.step]
	sc.title, sc.body = s.explainTrial(t)
	if t.Stage == scene.Designed && t.bound != boundNames[0] && p.trace.MDS == nil {
		sc.body = append(sc.body, t.Voice.Aside("bound.borrowed", t.trace.Field, t.trace.Scenario.Symbols))
	}
	t.Title = sc.title
	sc.scene = scene.Worlds(t.Experiment)
	var choices document.Buttons
	for _, name := range boundNames {
		choices = append(choices, document.Button{Label: s.Say("bound." + name), Command: document.Do("go", "view", "bounds", "bound", name), Current: name == t.bound})
	}
	sc.tools = document.Doc{choices}
	if t.Stage >= scene.Doubled {
		sc.tables = document.Doc{s.worldTable(t)}
	}
	return sc, nil
}

func (s *Session) trial(p place) (t trial, err error) {
	t = trial{bound: cmp.Or(p.view["bound"], boundNames[0]), function: cmp.Or(p.view["function"], functionNames[0]), trace: p.trace}
	if t.bound != boundNames[0] && p.trace.MDS == nil {
		// Theorem 4 is about MDS codes, so take the nearest one.
		w := wish{Shape: s.tell(p).Shape(), q: p.trace.Scenario.Field}
		w.MDS = true
		scenario := sim.Scenario{Code: sim.MDS, Field: w.mended().q, N: w.N, K: w.K, Seed: p.trace.Scenario.Seed, Actions: []sim.Action{}}
		if scenario.Field == w.q {
			scenario.Polynomial = p.trace.Scenario.Polynomial
		}
		if t.trace, err = s.derive("mds"+p.packed, func() (*sim.Trace, error) { return s.run(scenario) }); err != nil {
			return t, err
		}
	}
	t.Voice = s.tell(place{trace: t.trace, view: p.view}).Voice
	if t.bound == "fewer" {
		t.Witness = lowerbound.TooFewHelpers(t.trace)
		return t, nil
	}
	function, err := s.readFunction(&t, p.view["with"])
	switch t.Numbered = function.Numbered; {
	case err != nil:
	case t.bound == "thin":
		t.Witness = lowerbound.ThinHelper(t.trace, function)
	default:
		t.Witness = lowerbound.OneSymbol(t.trace, function)
	}
	return t, err
}

func (t trial) inputs() int {
	if t.bound == "thin" {
		return t.trace.NodeSize
	}
	return t.trace.Scenario.Symbols
}

func (s *Session) readFunction(t *trial, text string) (function lowerbound.Function, err error) {
	f := t.trace.Field
	switch t.function {
	case "linear":
		weights := make([]string, min(t.inputs(), 5))
		for i := range weights {
			weights[i] = strconv.FormatUint(1+uint64(2*i)%(f.Order()-1), 10)
		}
		t.with = cmp.Or(text, strings.Join(weights, ", "))
		return lowerbound.Linear(f, t.with, t.inputs())
	case "formula":
		t.with = cmp.Or(text, "xy + x")
		function, err = lowerbound.Formula(f, t.with)
	default:
		t.with = cmp.Or(text, strconv.FormatUint(f.Order()*f.Order()-1, 10))
		function, err = lowerbound.Hash(f, t.with)
	}
	if known, ok := errors.AsType[*wording.Error](err); ok && known.Key == "error.function.large" {
		err = offered{err, s.smallerFields(*t)}
	}
	return function, err
}

// smallerFields offers one field in which the grid can be read, and the largest allowed.
func (s *Session) smallerFields(t trial) document.Buttons {
	var ways document.Buttons
	for _, q := range []uint64{11, lowerbound.MaxEnumerated} {
		w := wish{Shape: s.tell(s.place).Shape(), q: q}
		w.MDS = w.MDS || t.bound != boundNames[0]
		command := w.mended().command()
		command["function"] = t.function
		ways = append(ways, s.button(command, "offer.use", command["field"]))
	}
	return ways
}

func (t trial) facts() map[string]string {
	q := t.trace.Scenario.Field
	facts := map[string]string{"q": strconv.FormatUint(q, 10), "k": strconv.Itoa(t.trace.Scenario.K), "fewer": strconv.Itoa(t.trace.Scenario.K - 1)}
	if t.Plane != nil {
		facts["values"], facts["collides"] = strconv.FormatUint(t.Plane.Values, 10), strconv.FormatBool(t.Plane.Collides)
		facts["first"], facts["second"] = t.Voice.Symbol(t.Plane.Symbols[0]), t.Voice.Symbol(t.Plane.Symbols[1])
	}
	if t.Plane != nil && t.Plane.Collides && q <= lowerbound.MaxEnumerated {
		facts["messages"], facts["download"] = strconv.FormatUint(q*q, 10), t.Value(t.Worlds[0].Download)
	}
	return facts
}

func (s *Session) explainTrial(t trial) (string, document.Doc) {
	v, key, k := t.Voice, "bound."+t.bound, t.trace.Scenario.K
	spot := func(at lowerbound.Spot) string { return v.Vector(at[:]) }
	switch {
	case t.Stage == scene.Designed && t.Plane == nil:
		return s.Say(key + ".title"), document.Doc{v.Para(key+".text", k, k-1), v.Para("bound.fewer.first", v.Symbol(0), t.trace.Scenario.N)}
	case t.Stage == scene.Designed:
		return s.Say(key + ".title"), append(document.Doc{v.Para(key+".text", k, k-1)}, s.designForm(t)...)
	case t.Stage == scene.Collided:
		p := t.Plane
		return s.Say("bound.collision.title"), document.Doc{
			v.Para(key+".plane", v.Symbol(p.Symbols[0]), v.Symbol(p.Symbols[1]), v.Field.Order()),
			v.Para("bound.collision", p.Values, spot(p.Collision[0]), spot(p.Collision[1]), t.Value(t.Worlds[0].Download)),
			v.Para("bound.corner", spot(p.Corner)),
		}
	case t.Stage == scene.Doubled:
		return s.Say("bound.worlds.title"), document.Doc{v.Para(key+".worlds", k), v.Para("bound.worlds")}
	}
	place := story.Differing(t.Worlds[0].Needs, t.Worlds[1].Needs)[0]
	return s.Say("bound.refuted.title"), document.Doc{
		v.Para("bound.refuted", place+1, v.Elem(t.Worlds[0].Needs[place]), v.Elem(t.Worlds[1].Needs[place])),
		v.Note(picture.Helper, key+".moral", v.Bits(2), k),
		document.Buttons{s.button(document.Do("go", "step", "1"), "bound.again")},
	}
}

func (s *Session) designForm(t trial) document.Doc {
	var kinds document.Buttons
	for _, name := range functionNames {
		kinds = append(kinds, document.Button{Label: s.Say("function." + name), Command: document.Do("go", "function", name, "with", ""), Current: name == t.function})
	}
	v, p := t.Voice, t.Plane
	help := v.Aside("function."+t.function+"."+t.bound, t.inputs(), v.Symbol(p.Symbols[0]), v.Symbol(p.Symbols[1]))
	if t.function != "linear" {
		help += " " + v.Aside("function.limit", lowerbound.MaxEnumerated)
	}
	body := document.Doc{kinds, help, document.Form{
		Fields: []document.Field{{Name: "with", Label: s.Say("function." + t.function + ".label"), Value: t.with}},
		Submit: s.primary(document.Do("go", "step", "2"), "bound.try"),
	}}
	if !p.Collides {
		body = append(body, v.Note(picture.Stale, "bound.fair", p.Values, v.Bits(2)))
	}
	return body
}

func (s *Session) worldTable(t trial) document.Table {
	table := document.Table{Caption: s.Say("bound.worlds.title"), Head: []string{s.Say("column.row"), s.Say("world.title", 1), s.Say("world.title", 2)}}
	add := func(key string, a, b []gf.Elem) { table.Add(s.Say(key), t.Voice.Vector(a), t.Voice.Vector(b)) }
	a, b := t.Worlds[0], t.Worlds[1]
	add("world.old", a.Old, b.Old)
	add("world.new", a.New, b.New)
	add("world.holds", a.Holds, b.Holds)
	add("world.whole", a.Whole, b.Whole)
	if a.Download != nil {
		table.Add(s.Say("world.download"), t.Value(a.Download), t.Value(b.Download))
	}
	add("world.needs", a.Needs, b.Needs)
	return table
}
