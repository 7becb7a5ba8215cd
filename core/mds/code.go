// Package mds is the Cauchy code, which stores the least possible and whose
// stale nodes catch up by downloading two symbols from each of k helpers.
//
// The code has a point xᵣ for each stored symbol and a point yⱼ for each message
// symbol, and stores Γ·m with Γ[r][j] = 1/(xᵣ − yⱼ). The names of Nakkiran, Shah
// and Rashmi map so:
//
//	Γ_ℓ    the A rows of node ℓ; see [Code.Row]
//	s, u   stale, helper
//	ξ      a query: one row of A weights for each symbol to send
//	B, A   Symbols, NodeSize
//
// Nodes and symbols count from 0. No method changes its arguments.
package mds

import (
	"fmt"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/check"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/text/wording"
)

// Point is a field element, or the field's order for ∞. One x may be ∞, which
// gives a row of ones.
type Point uint64

// Code is an MDS code. It is immutable, and safe for concurrent use.
type Code struct {
	field   *gf.Field
	n, k, a int
	x, y    []Point
}

// New returns a code of n nodes that each store nodeSize ≥ 2 symbols, of which
// any k can read. It needs q+1 ≥ (n+k)·nodeSize, and else returns [gf.ErrTooSmall].
func New(f *gf.Field, n, k, nodeSize int) (*Code, error) {
	return NewWithPoints(f, n, k, nodeSize, nil, nil)
}

// NewWithPoints is [New] with the n·A row points x, node by node, and the k·A
// column points y. All must differ. For a nil list it takes the least unused points.
func NewWithPoints(f *gf.Field, n, k, nodeSize int, x, y []Point) (*Code, error) {
	if err := checkShape(f, n, k, nodeSize); err != nil {
		return nil, err
	}
	if x != nil && len(x) != n*nodeSize || y != nil && len(y) != k*nodeSize {
		return nil, wording.Fail("error.mds.points", n*nodeSize, k*nodeSize)
	}
	q, used := f.Order(), map[Point]bool{}
	for i, point := range slices.Concat(x, y) {
		if uint64(point) > q || uint64(point) == q && i >= len(x) {
			return nil, wording.Fail("error.mds.outside", point, f, q-1, q)
		}
		if used[point] {
			return nil, wording.Fail("error.mds.repeated", point)
		}
		used[point] = true
	}
	c := &Code{field: f, n: n, k: k, a: nodeSize}
	c.y = fill(y, k*nodeSize, used)
	c.x = fill(x, n*nodeSize, used)
	if slices.Contains(c.y, Point(q)) {
		return nil, wording.Fail("error.mds.infinity", f, q)
	}
	return c, nil
}

// maxPoints keeps sizes that no machine could encode from overflowing.
const maxPoints = 1 << 26

func checkShape(f *gf.Field, n, k, nodeSize int) error {
	if err := check.Field(f); err != nil {
		return err
	}
	if k < 1 || k >= n {
		return wording.Fail("error.code.k", k, n)
	}
	if nodeSize < 2 || nodeSize > maxPoints/n {
		return fmt.Errorf("nodeSize must be from 2 to %d for n = %d, not %d", maxPoints/n, n, nodeSize)
	}
	if points := uint64((n + k) * nodeSize); points > f.Order()+1 {
		return wording.FailAs(gf.ErrTooSmall, "error.mds.field", f, points, f.Order()+1, gf.Name(gf.AtLeast(points-1)))
	}
	return nil
}

// fill copies points, and extends them to count with the least unused ones.
func fill(points []Point, count int, used map[Point]bool) []Point {
	points = slices.Clone(points)
	for next := Point(0); len(points) < count; next++ {
		if !used[next] {
			points, used[next] = append(points, next), true
		}
	}
	return points
}

// Symbols returns B = k·A, the length of the message.
func (c *Code) Symbols() int { return len(c.y) }

// NodeSize returns A, the number of symbols that a node stores.
func (c *Code) NodeSize() int { return c.a }

// Points returns copies of the row points and the column points.
func (c *Code) Points() (x, y []Point) { return slices.Clone(c.x), slices.Clone(c.y) }

// Encode returns what each node stores. A short message is padded with zeros.
func (c *Code) Encode(message []gf.Elem) (gf.Matrix, error) {
	if err := check.Vector(c.field, "message", message, min(len(message), c.Symbols())); err != nil {
		return nil, err
	}
	stores := make(gf.Matrix, c.n)
	for node := range stores {
		stores[node] = c.evaluate(c.y[:len(message)], message, c.pointsOf(node))
	}
	return stores, nil
}

// Patch returns the node's store with a known change added.
func (c *Code) Patch(node int, store []gf.Elem, change ratio.Change) ([]gf.Elem, error) {
	if err := check.First(c.checkStore(node, store), check.Index("symbol", change.Symbol, c.Symbols()),
		check.Vector(c.field, "delta", []gf.Elem{change.Delta}, 1)); err != nil {
		return nil, err
	}
	return c.add(node, store, []ratio.Change{change}), nil
}

// add returns store + Γ·δ, for as many of the node's rows as store has.
func (c *Code) add(node int, store []gf.Elem, changes []ratio.Change) []gf.Elem {
	poles, deltas := make([]Point, len(changes)), make([]gf.Elem, len(changes))
	for i, change := range changes {
		poles[i], deltas[i] = c.y[change.Symbol], change.Delta
	}
	return c.field.AddScaled(store, 1, c.evaluate(poles, deltas, c.pointsOf(node)[:len(store)]))
}

// Row returns how one stored symbol is made: its coefficient on each message symbol.
func (c *Code) Row(node, index int) ([]gf.Elem, error) {
	if err := check.First(check.Nodes(c.n, node), check.Index("index", index, c.a)); err != nil {
		return nil, err
	}
	return c.cauchyRow(c.pointsOf(node)[index], c.y), nil
}

// pointsOf returns the nodes' row points, node by node.
func (c *Code) pointsOf(nodes ...int) []Point {
	var points []Point
	for _, node := range nodes {
		points = append(points, c.x[node*c.a:(node+1)*c.a]...)
	}
	return points
}

func (c *Code) checkStore(node int, store []gf.Elem) error {
	return check.First(check.Nodes(c.n, node), check.Vector(c.field, "store", store, c.a))
}
