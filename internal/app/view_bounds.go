package app

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/internal/content/lowerbound"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/command"
	"example.com/stalemate/internal/text/document"
)

// boundsView lets the reader try to beat a lower bound, and follows the proof that they cannot.
type boundsView struct {
	Bound    bound        `param:"bound,lasting"`
	Function functionKind `param:"function"`
	// With is the reader's weights, formula or number of values.
	With string `param:"with"`
}

type bound string

// Theorem 1, and the two halves of Theorem 4.
const (
	oneSymbol    bound = "symbol"
	fewerHelpers bound = "fewer"
	thinHelper   bound = "thin"
)

func (bound) Choices() []string {
	return []string{string(oneSymbol), string(fewerHelpers), string(thinHelper)}
}

type functionKind string

const (
	linear  functionKind = "linear"
	formula functionKind = "formula"
	hash    functionKind = "hash"
)

func (functionKind) Choices() []string {
	return []string{string(linear), string(formula), string(hash)}
}

func (v boundsView) screen(p *page) (screen, error) {
	t, err := v.try(p)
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
		sc.steps = append(sc.steps, p.Say("bound.stage."+strconv.Itoa(int(stage))))
	}
	t.Stage = stages[sc.step]
	t.Title, sc.body = v.explain(p, t)
	sc.title, sc.scene = t.Title, scene.Worlds(t.Experiment)
	var choices document.Buttons
	for _, name := range t.Bound.Choices() {
		choices = append(choices, p.choice(goTo(boundsView{Bound: bound(name)}), "bound."+name, bound(name) == t.Bound))
	}
	sc.tools = document.Doc{choices}
	if t.Stage >= scene.Doubled {
		sc.tables = document.Doc{worldTable(p, t)}
	}
	return sc, nil
}

func (v boundsView) explain(p *page, t trial) (title string, body document.Doc) {
	voice, key, k := t.Voice, "bound."+string(t.Bound), t.trace.Scenario.K
	switch t.Stage {
	case scene.Designed:
		body = slices.Concat(document.Doc{voice.Para(key+".text", k, k-1)}, v.design(p, t))
		if t.trace != p.trace {
			body = append(body, voice.Aside("bound.borrowed", t.trace.Field, t.trace.Scenario.Symbols))
		}
		return p.Say(key + ".title"), body
	case scene.Collided:
		plane, download := t.Plane, t.Value(t.Worlds[0].Download)
		spot := func(at lowerbound.Spot) string { return voice.Vector(at[:]) }
		return p.Say("bound.collision.title"), document.Doc{
			voice.Para(key+".plane", voice.Symbol(plane.Symbols[0]), voice.Symbol(plane.Symbols[1]),
				voice.Field.Order()),
			voice.Para("bound.collision", plane.Values, spot(plane.Collision[0]), spot(plane.Collision[1]), download),
			voice.Para("bound.corner", spot(plane.Corner)),
		}
	case scene.Doubled:
		return p.Say("bound.worlds.title"), document.Doc{voice.Para(key+".worlds", k), voice.Para("bound.worlds")}
	case scene.Refuted:
		first, second := t.Worlds[0].Needs, t.Worlds[1].Needs
		place := story.Differing(first, second)[0]
		title, body = p.Say("bound.refuted.title"), document.Doc{
			voice.Para("bound.refuted", place+1, voice.Elem(first[place]), voice.Elem(second[place])),
			voice.Note(picture.Helper, key+".moral", voice.Bits(2), k),
			document.Buttons{p.button(command.GoToStep(1), "bound.again")},
		}
	}
	return title, body
}

// design is the form in which the reader says what a helper sends, if they have a say.
func (v boundsView) design(p *page, t trial) document.Doc {
	voice, plane, key := t.Voice, t.Plane, "function."+string(t.Function)
	if plane == nil {
		return document.Doc{voice.Para("bound.fewer.first", voice.Symbol(0), t.trace.Scenario.N)}
	}
	var kinds document.Buttons
	for _, name := range t.Function.Choices() {
		other := boundsView{Bound: v.Bound, Function: functionKind(name)}
		kinds = append(kinds, p.choice(goTo(other), "function."+name, other.Function == t.Function))
	}
	x, y := voice.Symbol(plane.Symbols[0]), voice.Symbol(plane.Symbols[1])
	help := voice.Aside(key+"."+string(t.Bound), t.inputs(), x, y)
	if t.Function != linear {
		help += " " + voice.Aside("function.limit", lowerbound.MaxEnumerated)
	}
	body := document.Doc{kinds, help, document.Form{
		Fields: []document.Field{{Name: "with", Label: p.Say(key + ".label"), Value: t.With}},
		Submit: p.primary(command.GoToStep(2), "bound.try"),
	}}
	if !plane.Collides {
		body = append(body, voice.Note(picture.Stale, "bound.fair", plane.Values, voice.Bits(2)))
	}
	return body
}

func worldTable(p *page, t trial) document.Table {
	table := document.Table{
		Caption: p.Say("bound.worlds.title"),
		Head:    []string{p.Say("column.row"), p.Say("world.title", 1), p.Say("world.title", 2)},
	}
	add := func(key string, a, b []gf.Elem) { table.Add(p.Say(key), t.Voice.Vector(a), t.Voice.Vector(b)) }
	a, b := t.Worlds[0], t.Worlds[1]
	add("world.old", a.Old, b.Old)
	add("world.new", a.New, b.New)
	add("world.holds", a.Holds, b.Holds)
	add("world.whole", a.Whole, b.Whole)
	if a.Download != nil {
		table.Add(p.Say("world.download"), t.Value(a.Download), t.Value(b.Download))
	}
	add("world.needs", a.Needs, b.Needs)
	return table
}
