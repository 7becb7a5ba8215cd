package app

import (
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/command"
	"example.com/stalemate/internal/text/document"
)

// lessonsView shows a lesson, or the list of them.
type lessonsView struct {
	Lesson lessonID `param:"lesson"`
}

type lessonID string

func (lessonID) Choices() (ids []string) {
	for _, lesson := range lessons.All() {
		ids = append(ids, lesson.ID)
	}
	return ids
}

func lessonAt(index int) lessonsView { return lessonsView{lessonID(lessons.All()[index].ID)} }

func (v lessonsView) showsOwnScene() bool { return v.Lesson != "" }

func (v lessonsView) screen(p *page) (screen, error) {
	if v.Lesson == "" {
		return lessonIndex(p)
	}
	l, err := v.current(p)
	if err != nil {
		return screen{}, err
	}
	lesson, onward := lessons.All()[l.lesson], afterLesson(p, l.lesson)
	sc := screen{
		scene: withoutCommands(l.screen.scene), tables: l.screen.tables, moment: l.screen.moment,
		kicker: p.Say("lessons.kicker", l.lesson+1, l.number+1, len(lesson.Pages)),
		title:  l.say(p, ".title"), body: l.body(p),
		step: l.number, before: goTo(lessonsView{}), after: onward.Command,
		tools: document.Doc{document.Buttons{
			p.button(goTo(lessonsView{}), "lessons.all"), p.button(goTo(sandboxView{}), "lessons.leave"),
		}},
	}
	for _, each := range lesson.Pages {
		sc.steps = append(sc.steps, p.Say("lesson."+lesson.ID+"."+each.ID+".label"))
	}
	if l.number == len(lesson.Pages)-1 {
		sc.body = append(sc.body, document.Buttons{onward})
	}
	if l.lesson > 0 {
		sc.before = goToStep(lessonAt(l.lesson-1), len(lessons.All()[l.lesson-1].Pages))
	}
	return sc, nil
}

// withoutCommands keeps a lesson's picture from acting on the reader's own scene.
func withoutCommands(draw scene.Scene) scene.Scene {
	return func(size scene.Viewport) picture.Picture {
		p := draw(size)
		for i := range p.Hits {
			p.Hits[i].Command = nil
		}
		return p
	}
}

func afterLesson(p *page, index int) document.Button {
	if index+1 == len(lessons.All()) {
		return p.primary(goTo(practiceView{}), "lessons.practise")
	}
	return p.primary(goTo(lessonAt(index+1)), "lessons.next", p.Say("lesson."+lessons.All()[index+1].ID+".title"))
}

func lessonIndex(p *page) (screen, error) {
	inner, err := sceneOf(p, lessons.Page{Scene: "example", At: story.Lookup})
	if err != nil {
		return screen{}, err
	}
	var buttons document.Buttons
	for i, lesson := range lessons.All() {
		title := p.Say("lesson." + lesson.ID + ".title")
		buttons = append(buttons, p.button(goTo(lessonAt(i)), "lessons.entry", i+1, title))
	}
	buttons[0].Primary = true
	m := inner.moment()
	sc, err := storyScreen(m, scene.Controls{})
	sc.title, sc.steps, sc.after = p.Say("view.lessons"), []string{p.Say("view.lessons")}, buttons[0].Command
	list := document.Section{Class: "list", Body: document.Doc{buttons}}
	sc.body = document.Doc{m.Para("lessons.intro"), list, m.Aside("credit")}
	return sc, err
}

func (v lessonsView) answer(p *page, c command.Answer) error {
	if v.Lesson == "" {
		return cannot(c)
	}
	l, err := v.current(p)
	if err != nil {
		return err
	}
	if l.Ask == "" {
		return cannot(c)
	}
	p.feedback, p.attempt = document.Doc{l.mark(p, c.Blanks["answer"])}, c.Blanks
	return nil
}

// navigate takes a lesson's scene along to the sandbox, at the same step.
func (v lessonsView) navigate(p *page, c command.Go) error {
	if target, _ := selected(c.View); v.Lesson == "" || target.blank != (sandboxView{}) {
		return navigate(p, c)
	}
	l, err := v.current(p)
	if err != nil {
		return err
	}
	p.place = l.place
	if l.At == "" {
		p.enter(sandboxView{})
	}
	return nil
}
