package story

import (
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/mathtext"
)

// Excerpt picks up to most of count rising indices: the wanted ones, then the first.
func Excerpt(count, most int, wanted []int) []int {
	picked := slices.Clone(wanted[:min(len(wanted), most)])
	for i := 0; i < count && len(picked) < most; i++ {
		if !slices.Contains(picked, i) {
			picked = append(picked, i)
		}
	}
	slices.Sort(picked)
	return picked
}

// counted adds to a caption how much of a list its table shows.
func (v Voice) counted(caption string, shown, count int) string {
	if shown < count {
		return v.Say("caption.excerpt", caption, shown, count)
	}
	return caption
}

// RatioTable returns up to most rows of the lookup. It always includes the
// wanted symbols, and marks them if asked to.
func (m *Moment) RatioTable(wanted []int, most int, mark bool) document.Table {
	table := document.Table{Head: []string{m.Say("column.symbol"), m.Say("column.in", "d₁"), m.Say("column.in", "d₂"), m.Say("column.ratio")}}
	for _, j := range Excerpt(m.Symbols, most, wanted) {
		column := m.Table.Coefficients(j)
		row := document.Row{Cells: []string{m.Symbol(j), m.Elem(column[0]), m.Elem(column[1]), m.Ratio(column[0], column[1])}}
		if mark && slices.Contains(wanted, j) {
			row.Tone = m.Tone()
		}
		table.Rows = append(table.Rows, row)
	}
	table.Caption = m.counted(m.Say("caption.ratios", m.Focus+1), len(table.Rows), m.Symbols)
	return table
}

// NodeTable returns each node's condition and store.
func (m *Moment) NodeTable() document.Table {
	table := document.Table{Caption: m.Say("caption.nodes"), Head: []string{m.Say("column.node"), m.Say("column.state"), m.Say("column.holds")}}
	for node, store := range m.Now.Stores {
		held := m.Say("state.unknown")
		if m.Sees(node) {
			held = m.Vector(store)
		}
		table.Add(strconv.Itoa(node+1), m.Say(m.Condition(node, m.Now).Key), held)
	}
	return table
}

// StoreTable returns how each of a node's symbols is made.
func (m *Moment) StoreTable(node int) document.Table {
	table := document.Table{Caption: m.Say("caption.store", node+1), Head: []string{m.Say("column.place"), m.Say("column.holds"), m.Say("column.recipe")}}
	for index, held := range m.Now.Stores[node] {
		row, _ := m.Trace.Coder().Row(node, index)
		table.Add(strconv.Itoa(index+1), m.Elem(held), m.Combination(row, nil))
	}
	return table
}

// comparison sets two versions of a store side by side, at some places.
func (m *Moment) comparison(places []int, leftKey string, left []gf.Elem, rightKey string, right []gf.Elem) document.Table {
	table := document.Table{Head: []string{m.Say("column.place"), m.Say(leftKey), m.Say(rightKey)}}
	for _, i := range places[:min(len(places), MostItems)] {
		table.Add(strconv.Itoa(i+1), m.Elem(left[i]), m.Elem(right[i]))
	}
	table.Caption = m.counted(m.Say("caption.store", m.Focus+1), len(table.Rows), len(left))
	return table
}

func (m *Moment) downloadTable() document.Table {
	table := document.Table{Head: []string{m.Say("column.node"), m.Say("column.sends")}}
	for i, sent := range m.Downloads[:min(len(m.Downloads), MostItems)] {
		table.Add(strconv.Itoa(m.Action.Helpers[i]), m.Vector(sent))
	}
	table.Caption = m.counted(m.Say("caption.downloads"), len(table.Rows), len(m.Downloads))
	return table
}

// Matrices returns the message as the code arranges it, and the coefficients.
func (m *Moment) Matrices() document.Doc {
	s := m.Trace.Scenario
	if m.Trace.MDS != nil {
		return m.cauchyMatrix()
	}
	body := document.Doc{m.Para("matrices.mbr")}
	if m.IsExample() {
		body = append(body, m.Aside("encode.example"))
	}
	body = append(body, m.matrix("caption.psi", s.Psi, "ψ"))
	if len(s.Eta[0]) > 1 {
		body = append(body, m.matrix("caption.eta", s.Eta, "η"))
	}
	body = append(body, m.messageMatrices()...)
	if m.Table != nil {
		body = append(body, m.RatioTable(nil, m.Symbols, false))
	}
	return body
}

func numbered(corner string, columns int) []string {
	head := []string{corner}
	for j := range columns {
		head = append(head, strconv.Itoa(j+1))
	}
	return head
}

func (m *Moment) matrix(captionKey string, rows gf.Matrix, name string) document.Table {
	table := document.Table{Caption: m.Say(captionKey), Head: numbered(m.Say("column.node"), len(rows[0]))}
	for node, row := range rows {
		table.Add(append([]string{name + mathtext.Lower(node+1)}, m.Elems(row)...)...)
	}
	return table
}

func (m *Moment) messageMatrices() document.Doc {
	order := m.Trace.Scenario.N - 1
	tables := make([]document.Table, len(m.Trace.Scenario.Eta[0]))
	for p := range tables {
		tables[p] = document.Table{Caption: m.Say("caption.stripe", p+1), Head: numbered(m.Say("column.row"), order)}
		for i := range order {
			tables[p].Add(append([]string{strconv.Itoa(i + 1)}, slices.Repeat([]string{"0"}, order)...)...)
		}
	}
	for j, value := range m.Now.Message {
		p, row, column, _ := m.Trace.MBR.Position(j)
		cell := m.Symbol(j)
		if m.As == Nobody {
			cell += " = " + m.Elem(value)
		}
		tables[p].Rows[row].Cells[column+1], tables[p].Rows[column].Cells[row+1] = cell, cell
	}
	body := make(document.Doc, len(tables))
	for p, table := range tables {
		body[p] = table
	}
	return body
}

// cauchyMatrix shows the top left corner of Γ, which may have millions of entries.
func (m *Moment) cauchyMatrix() document.Doc {
	const mostRows, mostColumns = 64, 16
	s := m.Trace.Scenario
	columns := min(s.Symbols, mostColumns)
	table := document.Table{Head: []string{m.Say("column.point")}}
	for j, y := range s.Y[:columns] {
		table.Head = append(table.Head, m.Symbol(j)+", y = "+m.Elem(gf.Elem(y)))
	}
	for r, x := range s.X[:min(len(s.X), mostRows)] {
		row, _ := m.Trace.MDS.Row(r/m.Trace.NodeSize, r%m.Trace.NodeSize)
		table.Add(append([]string{m.Say("row.point", r/m.Trace.NodeSize+1, m.Slot(ratio.Slot(x)))}, m.Elems(row[:columns])...)...)
	}
	table.Caption = m.Say("caption.gamma", len(table.Rows), len(s.X), columns, s.Symbols)
	body := document.Doc{m.Para("matrices.mds"), table}
	if m.Table != nil {
		body = append(body, m.RatioTable(nil, m.Symbols, false))
	}
	return body
}
