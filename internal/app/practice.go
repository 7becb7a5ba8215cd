package app

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/practice"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

func (p place) problemNumber() int { return max(p.number("problem"), 1) }

func (s *Session) problem(p place, number int) (*practice.Problem, error) {
	trace, err := s.derive("problem"+strconv.Itoa(number)+p.packed, func() (*sim.Trace, error) {
		return practice.Generate(p.trace.Scenario, uint64(number))
	})
	if err != nil {
		return nil, err
	}
	return practice.New(s.tell(place{trace: trace, view: p.view})), nil
}

// unworkable stands in for a view that needs a choice of helpers that works.
func (s *Session) unworkable(p place) (screen, bool) {
	if p.trace.Census == nil || p.trace.Census.Working > 0 {
		return screen{}, false
	}
	sc := s.helperMap(p)
	sc.body = document.Doc{document.Note{Tone: picture.Stale, Text: s.Say("error.practice")}, s.improvements(p.trace)}
	return sc, true
}

func (s *Session) practice(p place) (screen, error) {
	if sc, ok := s.unworkable(p); ok {
		return sc, nil
	}
	number := p.problemNumber()
	problem, err := s.problem(p, number)
	if err != nil {
		return screen{}, err
	}
	step, phase := p.stepOf(len(problem.Parts)+1), story.Patch
	if step < len(problem.Parts) {
		phase = problem.Parts[step].Phase
	}
	sc := storyScreen(problem.At(problem.Find(phase)), false)
	for _, part := range problem.Parts {
		sc.steps = append(sc.steps, part.Label)
	}
	sc.steps, sc.step = append(sc.steps, s.Say("practice.done")), step
	sc.kicker = s.Say("practice.kicker", number, problem.Focus+1)
	next := s.button(document.Do("go", "problem", strconv.Itoa(number+1), "step", "1"), "practice.next")
	sc.tools = document.Doc{
		document.Form{Fields: []document.Field{{Name: "problem", Label: s.Say("practice.number"), Value: strconv.Itoa(number)}}, Submit: s.button(document.Do("go", "step", "1"), "practice.go")},
		document.Buttons{s.button(document.Do("dialog", "name", "worksheet"), "practice.print")},
	}
	if next.Primary = true; step == len(problem.Parts) {
		sc.title, sc.body = s.Say("practice.done.title"), slices.Concat(s.feedback, problem.Key(number)[1:], document.Doc{document.Buttons{next}})
		return sc, nil
	}
	part := problem.Parts[step]
	form := document.Form{Submit: s.primary(document.Do("answer"), "practice.check")}
	for i, blank := range part.Blanks {
		name := "answer" + strconv.Itoa(i)
		form.Fields = append(form.Fields, document.Field{Name: name, Label: blank.Label, Value: s.attempt[name]})
	}
	sc.title, sc.body = s.Say("practice."+part.Key+".title", part.Label), slices.Concat(part.Prompt, document.Doc{form}, s.feedback)
	if s.feedback == nil {
		sc.body = append(sc.body, problem.Arithmetic(), problem.Aside("practice.skip"))
	}
	return sc, nil
}

// answer checks an attempt, in a lesson or in a problem.
func (s *Session) answer(request Request, _ *Reply) error {
	if s.view["lesson"] != "" {
		return s.answerLesson(request.Command)
	}
	problem, err := s.problem(s.place, s.problemNumber())
	if err != nil {
		return err
	}
	step := s.stepOf(len(problem.Parts) + 1)
	if s.viewName() != "practice" || step == len(problem.Parts) {
		return wording.Fail("error.command", "answer")
	}
	part := problem.Parts[step]
	for i, blank := range part.Blanks {
		if hint := blank.Check(request.Command["answer"+strconv.Itoa(i)]); hint != "" {
			s.feedback, s.attempt = document.Doc{problem.Note(picture.Stale, "practice.wrong", blank.Label, hint)}, request.Command
			return nil
		}
	}
	s.feedback, s.view["step"] = document.Doc{problem.Note(picture.Good, "practice.right", part.Worked[len(part.Worked)-1])}, strconv.Itoa(step+2)
	return nil
}

// worksheet returns four problems from the current one on, and their key on a page of its own.
func (s *Session) worksheet() (document.Doc, error) {
	tale, scenario := s.tell(s.place), s.trace.Scenario
	setting := tale.Para("worked.setting", s.Say(tale.Coded("code")), tale.Field, scenario.N, scenario.K, scenario.Symbols)
	sheet := document.Doc{document.Heading(s.Say("sheet.title")), setting, tale.Arithmetic()}
	key := document.Doc{document.Heading(s.Say("sheet.key")), setting}
	for number := s.problemNumber(); number < s.problemNumber()+4; number++ {
		problem, err := s.problem(s.place, number)
		if err != nil {
			return nil, err
		}
		sheet = append(sheet, document.Section{Class: "sheet-problem", Body: problem.Sheet(number)})
		key = append(key, document.Section{Class: "sheet-solution", Body: problem.Key(number)})
	}
	return append(sheet, document.Section{Class: "sheet-key", Body: key}), nil
}
