package app

import (
	"slices"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/input/command"
	"example.com/stalemate/internal/text/document"
)

// sandboxView plays the reader's own story, and lets them act in it.
type sandboxView struct{}

func (sandboxView) screen(p *page) (screen, error) {
	m := p.moment()
	sc, err := storyScreen(m, scene.Controls{Act: true, Picked: p.picked, Varied: p.varied})
	sc.steps, sc.step = m.Labels(), p.stepOf(len(m.Steps))
	switch {
	case sc.step == 0:
		sc.welcome = welcome(p, m)
	case m.Phase == story.Verdict || m.Phase == story.Online && m.Done == len(m.Trace.Events):
		sc.body = append(sc.body, nextMoves(p, m))
	}
	if hint := hintAt(p, m); hint != "" {
		sc.body = append(sc.body, document.Section{Class: "hint", Body: document.Doc{hint}})
	}
	sc.tools = document.Doc{document.Buttons{
		p.button(command.MatricesDialog{}, "tool.matrices"), p.button(command.ReadDialog{}, "tool.read"),
		p.button(command.NodeDialog{Node: max(m.Focus+1, 1)}, "tool.nodes"),
	}}
	switch {
	case m.As != story.Nobody:
		sc.toggle = document.Doc{document.Buttons{p.primary(command.SeeEverything(), "tool.observer")}}
	case m.Focus != story.Nobody:
		sc.toggle = document.Doc{document.Buttons{p.button(command.SeeAs(m.Focus+1), "tool.as", m.Focus+1)}}
	}
	// A phone's picture has no corner to spare for the toggle.
	sc.tools = append(sc.tools, document.Section{Class: "on-phones", Body: sc.toggle})
	return sc, err
}

// hintAt says what the reader can do in the picture, at the step where that first becomes possible.
func hintAt(p *page, m *story.Moment) document.Aside {
	_, varying := m.Variable()
	switch {
	case m.WantsHelpers() && (m.Phase == story.Online || p.picked != nil):
		return m.Aside("act.hint.pick", helpersWanted(m)-len(p.picked), m.Focus+1)
	case varying && (m.Phase == story.Subtract || m.Phase == story.Lookup):
		return m.Aside("act.hint.vary")
	case m.Phase == story.Encode || m.Phase == story.Offline:
		return m.Aside("act.hint")
	}
	return ""
}

func welcome(p *page, m *story.Moment) (welcome document.Doc) {
	end := m.At(len(m.Steps) - 1)
	switch {
	case len(m.Trace.Events) == 4 && end.Phase == story.Verdict && end.Correct && len(end.Working.Changes) == 1:
		welcome = document.Doc{m.Para("welcome.surprise", end.Focus+1, end.Downloaded())}
	case len(m.Steps) > 1:
		welcome = document.Doc{m.Para("welcome.play")}
	}
	if p.invite {
		welcome = append(welcome, document.Buttons{p.button(goTo(lessonAt(0)), "welcome.lesson")})
	}
	return welcome
}

// workingPair returns two serving helpers that the census says work for the node, or nil.
func workingPair(m *story.Moment, node int) []int {
	away := func(helper int) bool { return m.Now.Status[helper-1] != sim.Serving }
	for _, update := range story.WorkingUpdates(m.Trace) {
		if update.Node == node+1 && !slices.ContainsFunc(update.Helpers, away) {
			return update.Helpers
		}
	}
	return nil
}

// nextMoves offers what a reader would want once a node has returned or updated.
func nextMoves(p *page, m *story.Moment) document.Buttons {
	node, pair := m.Focus+1, workingPair(m, m.Focus)
	update := command.Act{Verb: sim.Update, Node: node, Helpers: pair}
	repair := p.button(command.Act{Verb: sim.Repair, Node: node}, "act.repair", node)
	if m.Phase == story.Online {
		return document.Buttons{p.primary(update, "act.update", node), repair}
	}
	switch _, tone := m.Judgement(); {
	case tone == picture.Good || tone == picture.Muted:
		return nil
	case pair != nil && !m.Table.Works() && m.Working.Outcome != ratio.Patched:
		return document.Buttons{p.primary(update, "act.others", pair[0], pair[1]), repair}
	}
	repair.Primary = true
	return document.Buttons{repair}
}
