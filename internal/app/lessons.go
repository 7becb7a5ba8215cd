package app

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/input/link"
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

func (s *Session) scenePlace(page lessons.Page) (place, error) {
	trace, err := s.derive("scene"+page.Scene, func() (*sim.Trace, error) { return s.run(lessons.Scene(page.Scene)) })
	if err != nil {
		return place{}, err
	}
	p := place{trace: trace, packed: link.Pack(trace.Scenario), view: map[string]string{}}
	if maps.Copy(p.view, page.View); page.At != "" {
		p.view["step"] = strconv.Itoa(s.tell(p).Find(page.At) + 1)
	}
	return p, nil
}

func (s *Session) lessonPage(p place) (l lessonPage, err error) {
	if l.lesson = lessons.Index(p.view["lesson"]); l.lesson < 0 {
		var ids []string
		for _, lesson := range lessons.All() {
			ids = append(ids, lesson.ID)
		}
		return l, wording.Fail("error.view.choice", "lesson", wording.Quote(p.view["lesson"]), strings.Join(ids, ", "))
	}
	lesson := lessons.All()[l.lesson]
	l.number = p.stepOf(len(lesson.Pages))
	l.Page = lesson.Pages[l.number]
	l.key = "lesson." + lesson.ID + "." + l.ID
	if l.place, err = s.scenePlace(l.Page); err != nil {
		return l, err
	}
	if l.At != "" {
		moment := s.moment(l.place)
		l.facts = lessons.Facts(moment)
		moment.NeedsDial = l.NeedsDial
		if l.NoDial {
			moment.Table = nil
		}
		l.screen = storyScreen(moment, false)
		if l.NoDial {
			l.screen.scene = l.screen.scene.Enlarged()
		}
		return l, nil
	}
	l.screen, err = s.screen(l.place)
	l.facts = l.screen.facts
	return l, err
}

// say fills one of the page's texts with its facts.
func (l lessonPage) say(catalogue wording.Catalogue, suffix string) string {
	facts := make([]any, len(l.Facts))
	for i, name := range l.Facts {
		fact, known := l.facts[name]
		if facts[i] = fact; !known {
			facts[i] = wording.Missing + name
		}
	}
	return catalogue.Say(l.key+suffix, facts...)
}

func (s *Session) lesson(p place) (screen, error) {
	if p.view["lesson"] == "" {
		return s.lessonIndex()
	}
	l, err := s.lessonPage(p)
	if err != nil {
		return screen{}, err
	}
	lesson := lessons.All()[l.lesson]
	sc := screen{scene: withoutCommands(l.screen.scene), tables: l.screen.tables, moment: l.screen.moment, step: l.number, title: l.say(s.Catalogue, ".title")}
	sc.kicker = s.Say("lessons.kicker", l.lesson+1, l.number+1, len(lesson.Pages))
	for _, page := range lesson.Pages {
		sc.steps = append(sc.steps, s.Say("lesson."+lesson.ID+"."+page.ID+".label"))
	}
	for paragraph := range strings.SplitSeq(l.say(s.Catalogue, ".text"), " ¶ ") {
		sc.body = append(sc.body, document.Para(paragraph))
	}
	if l.Table {
		sc.body = append(sc.body, sc.moment.RatioTable(nil, story.MostItems, false))
	}
	if l.Ask != "" {
		sc.body = slices.Concat(sc.body, document.Doc{document.Section{Class: "question", Body: s.question(l)}}, s.feedback)
	}
	onward := s.afterLesson(l.lesson)
	if l.number == len(lesson.Pages)-1 {
		sc.body = append(sc.body, onward)
	}
	if sc.before, sc.after = document.Do("go", "view", "lessons"), onward[0].Command; l.lesson > 0 {
		previous := lessons.All()[l.lesson-1]
		sc.before = document.Do("go", "lesson", previous.ID, "step", strconv.Itoa(len(previous.Pages)))
	}
	sc.tools = document.Doc{document.Buttons{s.button(document.Do("go", "view", "lessons"), "lessons.all"), s.button(document.Do("go", "view", "sandbox"), "lessons.leave")}}
	return sc, nil
}

// withoutCommands keeps a lesson's picture from acting on the reader's own scene.
func withoutCommands(draw scene.Scene) scene.Scene {
	return func(size scene.Size) picture.Picture {
		p := draw(size)
		for i := range p.Hits {
			p.Hits[i].Command = nil
		}
		return p
	}
}

func (s *Session) question(l lessonPage) document.Doc {
	question := document.Doc{document.Para(l.say(s.Catalogue, ".ask"))}
	if l.Choices == nil {
		return append(question, document.Form{
			Fields: []document.Field{{Name: "answer", Label: s.Say("lessons.answer"), Value: s.attempt["answer"]}}, Submit: s.primary(document.Do("answer"), "practice.check"),
		})
	}
	var buttons document.Buttons
	for _, choice := range l.Choices {
		label, worded := s.Catalogue[l.key+".choice."+choice]
		if !worded {
			label = choice
		}
		buttons = append(buttons, document.Button{Label: label, Command: document.Do("answer", "answer", choice), Current: s.attempt["answer"] == choice})
	}
	return append(question, buttons)
}

func (s *Session) afterLesson(index int) document.Buttons {
	if index+1 == len(lessons.All()) {
		return document.Buttons{s.primary(document.Do("go", "view", "practice"), "lessons.practise")}
	}
	next := lessons.All()[index+1].ID
	return document.Buttons{s.primary(document.Do("go", "lesson", next), "lessons.next", s.Say("lesson."+next+".title"))}
}

func (s *Session) answerLesson(attempt document.Command) error {
	l, err := s.lessonPage(s.place)
	if err != nil || l.Ask == "" {
		return orUnknown(err, "answer")
	}
	given := lenient.Word(attempt["answer"])
	if value, err := l.place.trace.Field.ParseElem(given); err == nil && l.Choices == nil {
		given = strconv.Itoa(int(value))
	}
	note := document.Note{Tone: picture.Stale, Text: s.Say("lessons.wrong", l.say(s.Catalogue, ".hint"))}
	if given == l.facts[l.Ask] {
		note = document.Note{Tone: picture.Good, Text: s.Say("lessons.right", l.say(s.Catalogue, ".right"))}
	}
	s.feedback, s.attempt = document.Doc{note}, attempt
	return nil
}

// leaveLesson goes to the sandbox with the lesson's scene, at the same step.
func (s *Session) leaveLesson() error {
	l, err := s.lessonPage(s.place)
	if err == nil {
		if s.place = l.place; l.At == "" {
			s.view = map[string]string{}
		}
	}
	return err
}

func (s *Session) lessonIndex() (screen, error) {
	p, err := s.scenePlace(lessons.Page{Scene: "example", At: story.Lookup})
	if err != nil {
		return screen{}, err
	}
	sc := storyScreen(s.moment(p), false)
	var buttons document.Buttons
	for i, lesson := range lessons.All() {
		buttons = append(buttons, s.button(document.Do("go", "lesson", lesson.ID), "lessons.entry", i+1, s.Say("lesson."+lesson.ID+".title")))
	}
	buttons[0].Primary, sc.after = true, buttons[0].Command
	sc.title, sc.steps = s.Say("view.lessons"), []string{s.Say("view.lessons")}
	sc.body = document.Doc{sc.moment.Para("lessons.intro"), document.Section{Class: "list", Body: document.Doc{buttons}}, sc.moment.Aside("credit")}
	return sc, nil
}
