package story

import (
	"fmt"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/mathtext"
)

func (m *Moment) explainUpdate() (string, document.Doc) {
	switch m.Phase {
	case Ask:
		return m.Say("ask.title", m.Action.Node, len(m.Helpers)), m.explainAsk()
	case Download:
		return m.Say(m.Coded("download.title"), len(m.Downloads[0]), len(m.Helpers)), m.explainDownload()
	case Subtract:
		return m.Say("subtract.title"), m.explainSubtract()
	case Lookup:
		return m.explainLookup()
	case Solve:
		return m.Say("solve.title"), m.explainSolve()
	case Patch:
		was, now := m.Was.Stores[m.Focus], m.Now.Stores[m.Focus]
		return m.Say("patch.title", m.Action.Node), document.Doc{
			m.Para("patch.text", m.Named(m.Working.Changes)), m.patchFormula(),
			m.comparison(Differing(was, now), "column.held", was, "column.holds", now),
		}
	}
	return m.explainVerdict()
}

func (m *Moment) explainAsk() document.Doc {
	var body document.Doc
	if m.Trace.MBR != nil {
		body = document.Doc{
			m.Para("ask.text.mbr", m.helperList(), mathtext.Lower(m.Action.Node)),
			document.Formula("ψ" + mathtext.Lower(m.Action.Node) + " = " + m.Vector(m.Trace.Scenario.Psi[m.Focus])),
		}
	} else {
		rows := len(m.Working.Differences)
		queries, _ := m.Trace.MDS.Queries(m.Focus, m.Helpers, 2)
		body = document.Doc{
			m.Para("ask.text.mds", len(m.Helpers), m.helperList(), rows), m.Para("ask.weights", m.Action.Helpers[0]),
			document.Formula("ξ₁ = " + m.Vector(queries[0][0])), document.Formula("ξ₂ = " + m.Vector(queries[0][1])),
		}
	}
	if m.Several() {
		body = append(body, m.Note(picture.Muted, "extension.several", m.Action.Tolerate))
	}
	if m.Action.Check {
		body = append(body, m.Note(picture.Muted, m.Coded("extension.check"), m.Action.Tolerate+1))
	}
	return body
}

// innerProduct writes out a store times a node's ψ, where that is short and whole.
func (m *Moment) innerProduct(store []gf.Elem, onto, weightedBy int) string {
	scenario := m.Trace.Scenario
	if len(store) != scenario.N-1 || scenario.Eta[weightedBy][0] != 1 {
		return ""
	}
	return m.Products(store, scenario.Psi[onto]) + " = "
}

func (m *Moment) explainDownload() document.Doc {
	if m.Trace.MDS != nil {
		sums := document.Row{Cells: []string{m.Say("row.sum"), m.Vector(m.Working.Fresh)}, Tone: picture.Helper}
		table := m.downloadTable()
		table.Rows = append(table.Rows, sums)
		return document.Doc{m.Para("download.text.mds", m.Action.Node, len(m.Working.Fresh)), table, m.total()}
	}
	body := document.Doc{m.Para("download.text.mbr")}
	for i, helper := range m.Helpers {
		working := ""
		if m.Sees(helper) {
			working = m.innerProduct(m.Now.Stores[helper], m.Focus, helper)
		}
		body = append(body, document.Formula("r"+mathtext.Lower(i+1)+"′ = "+working+m.Elem(m.Working.Fresh[i])))
	}
	if m.Trace.NodeSize >= m.Trace.Scenario.N {
		body = append(body, m.Aside("download.stripes"))
	}
	return append(body, m.total())
}

// Own writes what the stale node's own store gives for one of the answers.
func (m *Moment) Own(i int) string {
	working := ""
	if m.Trace.MBR != nil {
		working = m.innerProduct(m.Before.Stores[m.Focus], m.Helpers[i], m.Helpers[i])
	}
	return "r" + mathtext.Lower(i+1) + " = " + working + m.Elem(m.Working.Stale[i])
}

// Difference writes one subtraction, in full and in short.
func (m *Moment) Difference(i int) (full, short string) {
	name, w := "d"+mathtext.Lower(i+1)+" = ", m.Working
	return name + m.Term(w.Fresh[i]) + " − " + m.Term(w.Stale[i]) + " = " + m.Elem(w.Differences[i]), name + m.Elem(w.Differences[i])
}

func (m *Moment) explainSubtract() document.Doc {
	body, count := document.Doc{m.Para(m.Coded("subtract.text"), m.Action.Node)}, len(m.Working.Differences)
	for i := 0; i < count && m.Trace.MBR != nil; i++ {
		body = append(body, document.Formula(m.Own(i)))
	}
	for i := range min(count, MostItems) {
		full, _ := m.Difference(i)
		body = append(body, document.Formula(full))
	}
	if count > MostItems {
		body = append(body, m.Aside("table.more", count-MostItems))
	}
	if m.Working.Outcome == ratio.Current {
		return append(body, m.Para("subtract.zero"))
	}
	return append(body, m.Para("subtract.rest"))
}

// Quotient writes the division that gives the ratio.
func (m *Moment) Quotient() string {
	d := m.Working.Differences
	return m.Term(d[1]) + " / " + m.Term(d[0]) + " = " + m.Ratio(d[0], d[1])
}

// Found returns the symbols that the lookup points to, before any check.
func (m *Moment) Found() []int {
	if !m.Several() {
		return m.Table.Lookup(m.Working.Differences[0], m.Working.Differences[1])
	}
	var symbols []int
	for _, change := range m.Working.Changes {
		symbols = append(symbols, change.Symbol)
	}
	return symbols
}

// Tone returns the colour of what the lookup found.
func (m *Moment) Tone() picture.Colour {
	if m.Working.Outcome == ratio.Patched {
		return picture.Change
	}
	return picture.Bad
}

func (m *Moment) explainLookup() (string, document.Doc) {
	w := m.Working
	if m.Several() {
		key := "poles." + string(w.Outcome)
		return m.Say(key + ".title"), document.Doc{
			m.Para("poles.text", m.Action.Tolerate), document.Formula("dᵣ = Σ δⱼ / (xᵣ − yⱼ)"),
			m.Para(key, m.Named(w.Changes), m.Action.Tolerate), m.Note(picture.Muted, "extension.several", m.Action.Tolerate),
		}
	}
	key := "lookup." + string(w.Outcome)
	switch {
	case w.Outcome == ratio.Unexplained && len(m.Found()) > 0:
		key = "lookup.checked"
	case w.Outcome == ratio.Patched && len(m.Found()) > 1:
		key = "lookup.narrowed"
	}
	return m.Say(key + ".title"), document.Doc{
		m.Para("lookup.text"), document.Formula("d₂ / d₁ = " + m.Quotient()), m.RatioTable(m.Found(), MostItems, true),
		m.Para(key, m.Named(slices.Concat(w.Changes, w.Candidates)), m.Ratio(w.Differences[0], w.Differences[1])),
	}
}

// Solution writes the division that gives δ, by the first coefficient that is not 0.
func (m *Moment) Solution() (difference int, text string) {
	change := m.Working.Changes[0]
	table := m.Table
	if m.Trace.MBR != nil {
		table, _ = m.Trace.MBR.Table(m.Focus, m.Helpers)
	}
	column := table.Coefficients(change.Symbol)
	i := slices.IndexFunc(column, func(a gf.Elem) bool { return a != 0 })
	return i, "δ = " + m.Term(m.Working.Differences[i]) + " / " + m.Term(column[i]) + " = " + m.Elem(change.Delta)
}

func (m *Moment) explainSolve() document.Doc {
	changes := m.Working.Changes
	if m.Several() {
		return document.Doc{m.Para("solve.several"), document.Formula(m.Changes(changes))}
	}
	i, solution := m.Solution()
	return document.Doc{
		m.Para("solve.text", mathtext.Lower(i+1), m.Symbol(changes[0].Symbol)), document.Formula(solution),
		m.Para("solve.result", m.Action.Node, m.Symbol(changes[0].Symbol), m.Elem(changes[0].Delta)), m.Aside("solve.division", m.Field),
	}
}

// patchFormula works through the first stored symbol that the patch changes.
func (m *Moment) patchFormula() document.Formula {
	was, now := m.Was.Stores[m.Focus], m.Now.Stores[m.Focus]
	index, changes := Differing(was, now)[0], m.Working.Changes
	row, _ := m.Trace.Coder().Row(m.Focus, index)
	added := Abridged(len(changes), " + ", func(i int) string { return m.Term(row[changes[i].Symbol]) + "·" + m.Term(changes[i].Delta) })
	return document.Formula(fmt.Sprintf("%s + %s = %s", m.Term(was[index]), added, m.Elem(now[index])))
}

// Belief returns what the stale node concluded.
func (m *Moment) Belief() string { return m.describe(m.Working.Changes, m.Working.Outcome) }

// Truth returns what really changed.
func (m *Moment) Truth() string { return m.describe(m.Missed(m.Focus), ratio.Current) }

func (m *Moment) describe(changes []ratio.Change, otherwise ratio.Outcome) string {
	if changes == nil {
		return m.Say("belief." + string(otherwise))
	}
	return m.Changes(changes)
}

// Judgement returns the key of the verdict on an update, and its colour.
func (m *Moment) Judgement() (string, picture.Colour) {
	switch outcome := m.Working.Outcome; {
	case outcome == ratio.Ambiguous || outcome == ratio.Unexplained:
		return "verdict." + string(outcome), picture.Stale
	case m.As != Nobody:
		return "verdict.blind", picture.Muted
	case m.Correct:
		return "verdict.right", picture.Good
	}
	return "verdict.wrong", picture.Bad
}

func (m *Moment) explainVerdict() (string, document.Doc) {
	key, tone := m.Judgement()
	title := m.Say(key+".title", m.Action.Node)
	body := document.Doc{m.Para(key+".text", m.Action.Node, m.Downloaded(), m.Shape().Costs(m.Symbols).Repair)}
	if m.As != Nobody {
		return title, body
	}
	table := document.Table{Caption: m.Say("caption.belief"), Head: []string{m.Say("column.who"), m.Say("column.change"), m.Say("column.store")}}
	table.Add(m.Say("row.believes"), m.Belief(), m.Vector(m.Now.Stores[m.Focus]))
	table.Add(m.Say("row.true"), m.Truth(), m.Vector(m.Now.Truth[m.Focus]))
	body = append(body, table)
	switch missed := len(m.Missed(m.Focus)); {
	case tone == picture.Good && m.Trace.NodeSize == 2:
		body = append(body, m.Aside("verdict.small"))
	case tone == picture.Good:
	case m.corruptHelper():
		body = append(body, m.Note(tone, "helper.corrupt"))
	case !slices.Equal(m.Before.Stores[m.Focus], m.lastRight(m.Focus).Stores[m.Focus]):
		body = append(body, m.Note(tone, "cause.corrupt"))
	case missed > m.Action.Tolerate:
		body = append(body, m.Note(tone, "cause.overflow", missed, m.Action.Tolerate))
	default:
		body = append(body, m.Note(tone, "cause.table"))
	}
	return title, body
}
