package app

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// The address holds the secret, and may be on the projector. Multiplying by an odd
// number modulo 2^64 hides it from a glance, and the second number undoes that.
const scramble, unscramble = 0x9e3779b97f4a7c15, 0xf1de83e19937733d

// trickPhases are the steps that follow the secret. The last shows the truth.
var trickPhases = []story.Phase{story.Online, story.Download, story.Subtract, story.Lookup, story.Solve, story.Verdict}

func (s *Session) trick(p place) (screen, error) {
	if sc, ok := s.unworkable(p); ok {
		return sc, nil
	}
	update := slices.MaxFunc(story.WorkingUpdates(p.trace), func(a, b sim.Action) int { return a.Node - b.Node })
	steps := []string{s.Say("trick.secret")}
	if p.view["secret"] != "" {
		steps = append(steps, s.Say("label.online", update.Node), s.Say("label.download"), s.Say("label.subtract"), s.Say("label.lookup"), s.Say("label.solve"), s.Say("trick.reveal"))
	}
	step := p.stepOf(len(steps))
	if step == 0 {
		return s.askForSecret(p, update.Node, steps)
	}
	secret, _ := strconv.ParseUint(p.view["secret"], 36, 64)
	secret *= unscramble
	symbol, value := int(secret>>32)-1, gf.Elem(secret)
	trace, err := story.Miss(p.trace, update, symbol, value)
	if err != nil || value == p.trace.Scenario.Message[symbol] {
		return screen{}, wording.Fail("error.link.damaged")
	}
	tale, phase := s.tell(place{trace: trace, view: p.view}), trickPhases[step-1]
	if phase != story.Verdict {
		tale.As = update.Node - 1
	}
	sc := storyScreen(tale.At(tale.Find(phase)), false)
	sc.steps, sc.step = steps, step
	if change := trace.Events[3].Working.Changes[0]; phase == story.Verdict {
		sc.title, sc.body = s.Say("trick.reveal.title"), document.Doc{
			tale.Para("trick.reveal.text", tale.Symbol(change.Symbol), tale.Elem(change.Delta), tale.Term(p.trace.Scenario.Message[symbol]), tale.Elem(value)),
			tale.Note(picture.Good, "trick.moral", sc.moment.Downloaded()), document.Buttons{s.primary(document.Do("go", "view", "trick"), "trick.again")},
		}
	}
	return sc, nil
}

func (s *Session) askForSecret(p place, node int, steps []string) (screen, error) {
	trace, err := p.trace.Fork(0, sim.Action{Do: sim.Offline, Node: node})
	if err != nil {
		return screen{}, err
	}
	tale := s.tell(place{trace: trace, view: p.view})
	sc := storyScreen(tale.At(1), false)
	sc.title, sc.steps = s.Say("trick.title"), steps
	sc.body = document.Doc{tale.Para("trick.text", node), document.Form{
		Fields: []document.Field{
			{Name: "symbol", Label: s.Say("trick.symbol", tale.Symbol(0), tale.Symbol(tale.Symbols-1)), Secret: true},
			{Name: "value", Label: s.Say("field.value", tale.Field.Order()-1), Secret: true},
		},
		Submit: s.primary(document.Do("secret"), "trick.hide"),
	}}
	return sc, nil
}

// hideSecret takes the student's change. Its refusals never repeat what was typed.
func (s *Session) hideSecret(request Request, _ *Reply) error {
	tale, symbol := s.tell(s.place), -1
	for j := range tale.Symbols {
		if name := lenient.Word(request.Command["symbol"]); name == tale.Symbol(j) || name == strconv.Itoa(j+1) {
			symbol = j
		}
	}
	value, err := tale.Field.ParseElem(request.Command["value"])
	switch {
	case symbol < 0:
		return wording.Fail("error.trick.symbol", tale.Symbol(0), tale.Symbol(tale.Symbols-1))
	case err != nil || value == s.trace.Scenario.Message[symbol]:
		return wording.Fail("error.trick.value", tale.Field.Order()-1)
	}
	s.view["secret"], s.view["step"] = strconv.FormatUint((uint64(symbol+1)<<32|uint64(value))*scramble, 36), "2"
	return nil
}
