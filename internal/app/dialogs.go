package app

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

func (s *Session) dialog(request Request, reply *Reply) error {
	m, name := s.moment(s.place), request.Command["name"]
	action, _ := readAction(request.Command, s.trace.Field)
	var body document.Doc
	switch {
	case name == "node" && action.Node >= 1 && action.Node <= len(m.Now.Status):
		body = s.nodeDialog(m, action.Node-1)
	case name == "write" && action.Symbol >= 1 && action.Symbol <= m.Symbols:
		body = s.writeDialog(m, action.Symbol-1)
	case name == "read":
		k := m.Trace.Scenario.K
		body = document.Doc{document.Heading(s.Say("fetch.title", k)), document.Form{
			Fields: []document.Field{s.helperBoxes(m, story.Nobody, k, nil)}, Submit: s.primary(document.Do("act", "verb", string(sim.Read)), "act.read"),
		}}
	case name == "matrices":
		body = document.Doc{document.Heading(s.Say("tool.matrices")), document.Section{Class: "wide", Body: m.Matrices()}}
	case name == "presets":
		body = s.presetDialog()
	case name == "worksheet":
		sheet, err := s.worksheet()
		if err != nil {
			return err
		}
		body = document.Doc{document.Buttons{s.primary(document.Do("print"), "sheet.print")}, document.Section{Class: "wide sheet", Body: sheet}}
	default:
		return wording.Fail("error.command", wording.Quote(name))
	}
	reply.Dialog = body.HTML()
	return nil
}

func (s *Session) nodeDialog(m *story.Moment, node int) document.Doc {
	body := document.Doc{document.Heading(s.Say("scene.node", node+1))}
	if m.Done < len(m.Trace.Events) {
		body = append(body, m.Aside("act.fork"))
	}
	toggle := document.Buttons{s.button(actCommand(sim.Offline, node, nil), "act.offline"), s.button(actCommand(sim.Repair, node, nil), "act.repair", node+1)}
	if m.Now.Status[node] == sim.Away {
		toggle = document.Buttons{s.primary(actCommand(sim.Online, node, nil), "act.online")}
	}
	body = append(body, append(toggle, s.button(document.Do("go", "as", strconv.Itoa(node+1)), "tool.as", node+1)))
	if m.Now.Status[node] != sim.Away {
		body = append(body, s.updateForm(m, node))
	}
	if m.Sees(node) {
		body = append(body, m.StoreTable(node))
	}
	return body
}

func (s *Session) updateForm(m *story.Moment, node int) document.Form {
	form := document.Form{Submit: s.primary(document.Do("act", "verb", string(sim.Update), "node", strconv.Itoa(node+1)), "act.update", node+1)}
	extension := document.Field{Name: "check", Label: s.Say("field.extension"), Several: true, Options: []document.Option{{Value: "true", Label: s.Say(m.Coded("field.check"))}}}
	if m.Trace.MBR != nil {
		form.Fields = []document.Field{s.helperBoxes(m, node, 2, workingPair(m, node)), extension}
		return form
	}
	tolerate := document.Field{Name: "tolerate", Label: s.Say("field.tolerate")}
	for t := 1; t <= max(m.Trace.NodeSize/2, 4); t++ {
		tolerate.Options = append(tolerate.Options, document.Option{Value: strconv.Itoa(t), Label: s.Say("scene.changes", t)})
	}
	form.Fields = []document.Field{s.helperBoxes(m, node, m.Trace.Scenario.K, nil), extension, tolerate}
	return form
}

// helperBoxes lists the nodes that can serve, with the preferred or the first ones ticked.
func (s *Session) helperBoxes(m *story.Moment, actor, count int, preferred []int) document.Field {
	field := document.Field{Name: "helpers", Label: s.Say("field.choose", count), Several: true}
	for node, status := range m.Now.Status {
		if number := strconv.Itoa(node + 1); node != actor && status == sim.Serving {
			chosen := slices.Contains(preferred, node+1) || preferred == nil && len(field.Options) < count
			field.Options = append(field.Options, document.Option{Value: number, Label: number, Chosen: chosen})
		}
	}
	return field
}

// writeDialog has a menu of all the symbols, since a strip shows only some.
func (s *Session) writeDialog(m *story.Moment, symbol int) document.Doc {
	menu := document.Field{Name: "symbol", Label: s.Say("field.symbol")}
	for j, value := range m.Now.Message {
		label := m.Symbol(j)
		if m.As == story.Nobody && (j == symbol || m.Symbols <= 64) {
			label += " = " + m.Elem(value)
		}
		menu.Options = append(menu.Options, document.Option{Value: strconv.Itoa(j + 1), Label: label, Chosen: j == symbol})
	}
	body := document.Doc{document.Heading(s.Say("act.write.title")), document.Form{
		Fields: []document.Field{menu, {Name: "value", Label: s.Say("field.value", m.Field.Order()-1)}},
		Submit: s.primary(document.Do("act", "verb", string(sim.Write)), "act.write"),
	}}
	if m.Done < len(m.Trace.Events) {
		body = append(body, m.Aside("act.fork"))
	}
	return body
}

func (s *Session) presetDialog() document.Doc {
	var buttons document.Buttons
	for _, name := range presets {
		buttons = append(buttons, s.button(document.Do("preset", "name", name), "preset."+name))
	}
	scenario := s.trace.Scenario
	fields := []document.Field{{Name: "seed", Label: s.Say("field.seed"), Value: strconv.FormatUint(scenario.Seed, 10)}}
	if scenario.Polynomial != 0 {
		fields = append(fields, document.Field{Name: "polynomial", Label: s.Say("field.polynomial"), Value: strconv.FormatUint(scenario.Polynomial, 10)})
	}
	return document.Doc{
		document.Heading(s.Say("ui.presets")), document.Section{Class: "list", Body: document.Doc{buttons}},
		document.Form{Fields: fields, Submit: s.button(document.Do("settings"), "act.apply")},
	}
}
