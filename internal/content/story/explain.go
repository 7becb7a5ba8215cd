package story

import (
	"reflect"
	"slices"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// Explain returns the step's title, and its explanation with the actual numbers.
func (m *Moment) Explain() (title string, body document.Doc) {
	switch m.Phase {
	case Encode:
		return m.Say("encode.title"), m.explainEncode()
	case Offline:
		return m.Say("offline.title", m.Action.Node), document.Doc{m.Para("offline.text", m.Action.Node)}
	case Write:
		return m.explainWrite()
	case Online:
		return m.Say("online.title", m.Action.Node), m.explainOnline()
	case Collect, Rebuild:
		return m.Say(string(m.Phase)+".title", m.Action.Node), m.explainRepair()
	case Fetch, Decode:
		return m.Say(string(m.Phase)+".title", len(m.Helpers)), m.explainRead()
	case Unseen:
		return m.Say("unseen.title", m.As+1), document.Doc{m.Para("unseen.text", m.As+1)}
	}
	return m.explainUpdate()
}

// Para returns a paragraph from the catalogue.
func (v Voice) Para(key string, args ...any) document.Para { return document.Para(v.Say(key, args...)) }

// Aside returns a quieter paragraph from the catalogue.
func (v Voice) Aside(key string, args ...any) document.Aside {
	return document.Aside(v.Say(key, args...))
}

// Note returns a boxed message from the catalogue.
func (v Voice) Note(tone picture.Colour, key string, args ...any) document.Note {
	return document.Note{Tone: tone, Text: v.Say(key, args...)}
}

// Arithmetic says how to calculate in the field.
func (v Voice) Arithmetic() document.Aside {
	switch {
	case v.Field.Degree() == 1:
		return v.Aside("arithmetic.prime", v.Field, v.Field.Order())
	case v.Field.Characteristic() == 2:
		return v.Aside("arithmetic.binary", v.Field)
	}
	return v.Aside("arithmetic.extension", v.Field, v.Field.Characteristic())
}

// Coded returns the key's variant for the story's code.
func (s *Story) Coded(key string) string { return key + "." + string(s.Trace.Scenario.Code) }

// IsExample reports whether the code is the paper's.
func (s *Story) IsExample() bool {
	example := sim.Example()
	return s.Trace.Scenario.Field == example.Field && reflect.DeepEqual(s.Trace.Scenario.Psi, example.Psi)
}

func (m *Moment) helperList() string { return wording.List(m.Catalogue, m.Action.Helpers) }

func (m *Moment) explainEncode() document.Doc {
	body := document.Doc{
		m.Para(m.Coded("encode.text"), m.Symbols, m.Trace.NodeSize, m.Trace.Scenario.K),
		m.Para("encode.recipe", m.Focus+1), document.Formula(m.Recipe(m.Focus, 0)), m.Arithmetic(),
	}
	if m.IsExample() {
		body = append(body, m.Aside("encode.example"))
	}
	return body
}

func (m *Moment) explainWrite() (string, document.Doc) {
	if m.As != Nobody {
		return m.Say("write.title.blind"), document.Doc{m.Para("write.text.blind", m.As+1)}
	}
	symbol := m.Action.Symbol - 1
	name, old := m.Symbol(symbol), m.Was.Message[symbol]
	body := document.Doc{
		m.Para("write.text", name, m.Elem(old), m.Elem(m.Action.Value)),
		document.Formula("δ = " + m.Term(m.Action.Value) + " − " + m.Term(old) + " = " + m.Elem(m.Field.Sub(m.Action.Value, old))),
	}
	var missing []int
	for node, status := range m.Now.Status {
		if status != sim.Serving {
			missing = append(missing, node+1)
		}
	}
	if missing != nil && old != m.Action.Value {
		body = append(body, m.Para("write.missed", len(missing), wording.List(m.Catalogue, missing)))
	}
	return m.Say("write.title", name), body
}

func (m *Moment) explainOnline() document.Doc {
	body := document.Doc{m.Para("online.text", m.Action.Node)}
	if m.As != Nobody {
		return body
	}
	held, due := m.Now.Stores[m.Focus], m.Now.Truth[m.Focus]
	stale := Differing(held, due)
	if stale == nil {
		return append(body, m.Aside("online.fresh"))
	}
	return append(body, m.Aside("online.stale", len(stale), len(held)),
		m.comparison(stale, "column.holds", held, "column.due", due))
}

func (m *Moment) explainRepair() document.Doc {
	if m.Phase == Collect {
		return document.Doc{m.Para(m.Coded("collect.text"), len(m.Helpers), len(m.Downloads[0]), m.Action.Node), m.total(), m.downloadTable()}
	}
	body := document.Doc{m.Para(m.Coded("rebuild.text"), m.Action.Node), document.Formula(m.Vector(m.Now.Stores[m.Focus]))}
	return append(body, m.judge("rebuild")...)
}

func (m *Moment) explainRead() document.Doc {
	if m.Phase == Fetch {
		return document.Doc{m.Para(m.Coded("fetch.text"), len(m.Helpers), m.helperList()), m.total(), m.downloadTable()}
	}
	return append(document.Doc{m.Para("decode.text", m.Symbols), document.Formula(m.Vector(m.Message))}, m.judge("decode")...)
}

// judge returns the observer's verdict on a repair or a read.
func (m *Moment) judge(key string) document.Doc {
	switch {
	case m.As != Nobody:
		return nil
	case m.Correct:
		return document.Doc{m.Note(picture.Good, key+".right")}
	}
	return document.Doc{m.Note(picture.Bad, "helper.corrupt")}
}

func (m *Moment) corruptHelper() bool {
	return slices.ContainsFunc(m.Helpers, func(node int) bool { return !slices.Equal(m.Before.Stores[node], m.Before.Truth[node]) })
}

func (m *Moment) total() document.Para {
	return m.Para("download.total", m.Downloaded(), m.Bits(float64(m.Downloaded())))
}

// Worked returns the whole story as one document.
func (s *Story) Worked() document.Doc {
	scenario := s.Trace.Scenario
	worked := document.Doc{s.Para("worked.setting", s.Say(s.Coded("code")), s.Field, scenario.N, scenario.K, scenario.Symbols)}
	if census := s.Trace.Census; census != nil {
		worked = append(worked, s.Para("census.count", census.Working, census.Total))
	}
	for i := range s.Steps {
		m := s.At(i)
		title, body := m.Explain()
		worked = slices.Concat(worked, document.Doc{document.Heading(s.Say("worked.step", i+1, title))}, body)
		if m.Phase == Encode {
			worked = append(worked, m.NodeTable())
		}
	}
	return worked
}
