package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/command"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/input/params"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// lessonPage is a page of a lesson, on the real screen that it is about.
type lessonPage struct {
	lessons.Page
	lesson, number int
	// key starts the keys of the page's texts.
	key    string
	place  place
	screen screen
	facts  map[string]string
}

// sceneOf returns a page that is open at a lesson page's scene.
func sceneOf(p *page, of lessons.Page) (*page, error) {
	trace, err := p.runner.derive("scene"+of.Scene, func() (*sim.Trace, error) {
		return p.runner.run(lessons.Scene(of.Scene))
	})
	if err != nil {
		return nil, err
	}
	inner := &page{Catalogue: p.Catalogue, runner: p.runner}
	if err := inner.restart(trace, of.View); err != nil || of.At == "" {
		return inner, err
	}
	step, err := inner.tell(trace).Find(of.At)
	inner.Step = step + 1
	return inner, err
}

func (v lessonsView) current(p *page) (lessonPage, error) {
	index := lessons.Index(string(v.Lesson))
	lesson := lessons.All()[index]
	number := p.stepOf(len(lesson.Pages))
	l := lessonPage{Page: lesson.Pages[number], lesson: index, number: number}
	l.key = "lesson." + lesson.ID + "." + l.ID
	inner, err := sceneOf(p, l.Page)
	if err != nil {
		return l, err
	}
	l.place = inner.place
	if l.At != "" {
		err = l.showMoment(inner.moment())
		return l, err
	}
	l.screen, err = inner.view.screen(inner)
	l.facts = l.screen.facts
	return l, err
}

func (l *lessonPage) showMoment(m *story.Moment) (err error) {
	if l.facts, err = lessons.Facts(m); err != nil {
		return err
	}
	m.NeedsDial, m.NeedsMeter = l.NeedsDial, l.NeedsMeter
	l.screen, err = storyScreen(m, scene.Controls{})
	return err
}

// say fills one of the page's texts with its facts.
func (l *lessonPage) say(p *page, suffix string) string {
	facts := make([]any, len(l.Facts))
	for i, name := range l.Facts {
		facts[i] = wording.Missing + name
		if fact, known := l.facts[name]; known {
			facts[i] = fact
		}
	}
	return p.Say(l.key+suffix, facts...)
}

func (l *lessonPage) body(p *page) (body document.Doc) {
	for paragraph := range strings.SplitSeq(l.say(p, ".text"), " ¶ ") {
		body = append(body, document.Para(paragraph))
	}
	if l.Table {
		body = append(body, l.screen.moment.RatioTable(nil, story.MostItems, false))
	}
	if l.Ask != "" {
		body = slices.Concat(body, document.Doc{document.Section{Class: "question", Body: l.question(p)}}, p.feedback)
	}
	return body
}

func (l *lessonPage) question(p *page) document.Doc {
	question, given := document.Para(l.say(p, ".ask")), p.attempt["answer"]
	if l.Choices == nil {
		return document.Doc{question, document.Form{
			Fields: []document.Field{{Name: "answer", Label: p.Say("lessons.answer"), Value: given}},
			Submit: p.primary(command.Answer{}, "practice.check"),
		}}
	}
	var buttons document.Buttons
	for _, choice := range l.Choices {
		buttons = append(buttons, document.Button{
			Label:   cmp.Or(p.Catalogue[l.key+".choice."+choice], choice),
			Command: command.Answer{Blanks: params.Values{"answer": choice}}, Current: given == choice,
		})
	}
	return document.Doc{question, buttons}
}

func (l *lessonPage) mark(p *page, answer string) document.Note {
	given := lenient.Word(answer)
	if value, err := l.place.trace.Field.ParseElem(given); err == nil && l.Choices == nil {
		given = strconv.Itoa(int(value))
	}
	if given == l.facts[l.Ask] {
		return document.Note{Tone: picture.Good, Text: p.Say("lessons.right", l.say(p, ".right"))}
	}
	return document.Note{Tone: picture.Stale, Text: p.Say("lessons.wrong", l.say(p, ".hint"))}
}
