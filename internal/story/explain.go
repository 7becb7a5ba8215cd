package story

import (
	"reflect"
	"slices"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/doc"
	"example.com/stalemate/internal/picture"
	"example.com/stalemate/internal/words"
)

// Explain returns the step's title, and its explanation with the actual numbers.
func (m *Moment) Explain() (title string, body doc.Doc) {
	switch m.Phase {
	case Encode:
		return m.Say("encode.title"), m.explainEncode()
	case Offline:
		return m.Say("offline.title", m.Action.Node), doc.Doc{m.Para("offline.text", m.Action.Node)}
	case Write:
		return m.explainWrite()
	case Online:
		return m.Say("online.title", m.Action.Node), m.explainOnline()
	case Collect, Rebuild:
		return m.Say(string(m.Phase)+".title", m.Action.Node), m.explainRepair()
	case Fetch, Decode:
		return m.Say(string(m.Phase)+".title", len(m.Helpers)), m.explainRead()
	case Unseen:
		return m.Say("unseen.title", m.As+1), doc.Doc{m.Para("unseen.text", m.As+1)}
	}
	return m.explainUpdate()
}

// Para returns a paragraph from the catalogue.
func (v Voice) Para(key string, args ...any) doc.Para { return doc.Para(v.Say(key, args...)) }

// Aside returns a quieter paragraph from the catalogue.
func (v Voice) Aside(key string, args ...any) doc.Aside { return doc.Aside(v.Say(key, args...)) }

// Note returns a boxed message from the catalogue.
func (v Voice) Note(tone picture.Colour, key string, args ...any) doc.Note {
	return doc.Note{Tone: tone, Text: v.Say(key, args...)}
}

// Arithmetic says how to calculate in the field.
func (v Voice) Arithmetic() doc.Aside {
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

func (m *Moment) helperList() string { return words.List(m.Catalogue, m.Action.Helpers) }

func (m *Moment) explainEncode() doc.Doc {
	body := doc.Doc{
		m.Para(m.Coded("encode.text"), m.Symbols, m.Trace.NodeSize, m.Trace.Scenario.K),
		m.Para("encode.recipe", m.Focus+1), doc.Formula(m.Recipe(m.Focus, 0)), m.Arithmetic(),
	}
	if m.IsExample() {
		body = append(body, m.Aside("encode.example"))
	}
	return body
}

func (m *Moment) explainWrite() (string, doc.Doc) {
	if m.As != Nobody {
		return m.Say("write.title.blind"), doc.Doc{m.Para("write.text.blind", m.As+1)}
	}
	symbol := m.Action.Symbol - 1
	name, old := m.Symbol(symbol), m.Was.Message[symbol]
	body := doc.Doc{
		m.Para("write.text", name, m.Elem(old), m.Elem(m.Action.Value)),
		doc.Formula("δ = " + m.Term(m.Action.Value) + " − " + m.Term(old) + " = " + m.Elem(m.Field.Sub(m.Action.Value, old))),
	}
	var missing []int
	for node, status := range m.Now.Status {
		if status != sim.Serving {
			missing = append(missing, node+1)
		}
	}
	if missing != nil && old != m.Action.Value {
		body = append(body, m.Para("write.missed", len(missing), words.List(m.Catalogue, missing)))
	}
	return m.Say("write.title", name), body
}

func (m *Moment) explainOnline() doc.Doc {
	body := doc.Doc{m.Para("online.text", m.Action.Node)}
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

func (m *Moment) explainRepair() doc.Doc {
	if m.Phase == Collect {
		return doc.Doc{m.Para(m.Coded("collect.text"), len(m.Helpers), len(m.Downloads[0]), m.Action.Node), m.total(), m.downloadTable()}
	}
	body := doc.Doc{m.Para(m.Coded("rebuild.text"), m.Action.Node), doc.Formula(m.Vector(m.Now.Stores[m.Focus]))}
	return append(body, m.judge("rebuild")...)
}

func (m *Moment) explainRead() doc.Doc {
	if m.Phase == Fetch {
		return doc.Doc{m.Para(m.Coded("fetch.text"), len(m.Helpers), m.helperList()), m.total(), m.downloadTable()}
	}
	return append(doc.Doc{m.Para("decode.text", m.Symbols), doc.Formula(m.Vector(m.Message))}, m.judge("decode")...)
}

// judge returns the observer's verdict on a repair or a read.
func (m *Moment) judge(key string) doc.Doc {
	switch {
	case m.As != Nobody:
		return nil
	case m.Correct:
		return doc.Doc{m.Note(picture.Good, key+".right")}
	}
	return doc.Doc{m.Note(picture.Bad, "helper.corrupt")}
}

func (m *Moment) corruptHelper() bool {
	return slices.ContainsFunc(m.Helpers, func(node int) bool { return !slices.Equal(m.Before.Stores[node], m.Before.Truth[node]) })
}

func (m *Moment) total() doc.Para {
	return m.Para("download.total", m.Downloaded(), m.Bits(float64(m.Downloaded())))
}

// Worked returns the whole story as one document.
func (s *Story) Worked() doc.Doc {
	scenario := s.Trace.Scenario
	worked := doc.Doc{s.Para("worked.setting", s.Say(s.Coded("code")), s.Field, scenario.N, scenario.K, scenario.Symbols)}
	if census := s.Trace.Census; census != nil {
		worked = append(worked, s.Para("census.count", census.Working, census.Total))
	}
	for i := range s.Steps {
		m := s.At(i)
		title, body := m.Explain()
		worked = slices.Concat(worked, doc.Doc{doc.Heading(s.Say("worked.step", i+1, title))}, body)
		if m.Phase == Encode {
			worked = append(worked, m.NodeTable())
		}
	}
	return worked
}
