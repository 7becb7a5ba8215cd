package cauchy

import (
	"fmt"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
)

// Matrix has a row for each point of X and a column, a message symbol, for each of Y.
type Matrix[P ~uint64] struct {
	Line[P]
	X, Y     []P
	symbolAt map[P]int
}

// PointCause is what is wrong with a list of points.
type PointCause int

// The causes of a [PointError].
const (
	WrongCount PointCause = iota + 1
	Outside
	Repeated
	NoRoomForY
)

// PointError says why the given points make no matrix.
type PointError struct {
	Cause         PointCause
	Field         *gf.Field
	Rows, Columns int
	Point         uint64
}

func (e *PointError) Error() string {
	switch q := e.Field.Order(); e.Cause {
	case WrongCount:
		return fmt.Sprintf("x must have %d points and y must have %d, or be nil", e.Rows, e.Columns)
	case Outside:
		return fmt.Sprintf("the point %d is outside %v: points run from 0 to %d, and in x %d is ∞", e.Point, e.Field,
			q-1, q)
	case Repeated:
		return fmt.Sprintf("all points of x and y must differ, but %d is used twice", e.Point)
	default:
		return fmt.Sprintf("x leaves too few points of %v for y, which cannot use ∞: put %d, for ∞, in x", e.Field, q)
	}
}

// New returns a matrix on copies of the points, which must all differ. For a nil
// list it takes the least unused points, for y first. The field must have a point
// for each row and column, counting ∞, or the error is [gf.ErrTooSmall].
func New[P ~uint64](f *gf.Field, rows, columns int, x, y []P) (*Matrix[P], error) {
	if points := uint64(rows + columns); points > f.Order()+1 {
		return nil, fmt.Errorf("%w: the code needs %d distinct points, and %v has %d with ∞; use %s or larger",
			gf.ErrTooSmall, points, f, f.Order()+1, gf.Name(gf.AtLeast(points-1)))
	}
	refuse := func(cause PointCause, point P) error { return &PointError{cause, f, rows, columns, uint64(point)} }
	if x != nil && len(x) != rows || y != nil && len(y) != columns {
		return nil, refuse(WrongCount, 0)
	}
	infinity, used := P(f.Order()), map[P]bool{}
	for i, point := range slices.Concat(x, y) {
		if point > infinity || point == infinity && i >= len(x) {
			return nil, refuse(Outside, point)
		}
		if used[point] {
			return nil, refuse(Repeated, point)
		}
		used[point] = true
	}
	m := &Matrix[P]{Line: Line[P]{f}, symbolAt: make(map[P]int, columns)}
	m.Y = fill(y, columns, used)
	m.X = fill(x, rows, used)
	if slices.Contains(m.Y, infinity) {
		return nil, refuse(NoRoomForY, infinity)
	}
	for symbol, point := range m.Y {
		m.symbolAt[point] = symbol
	}
	return m, nil
}

// fill copies points, and extends them to count with the least unused ones.
func fill[P ~uint64](points []P, count int, used map[P]bool) []P {
	points = slices.Clone(points)
	for next := P(0); len(points) < count; next++ {
		if !used[next] {
			points, used[next] = append(points, next), true
		}
	}
	return points
}

// Gains returns what the changes add to the row at each of the points.
func (m *Matrix[P]) Gains(changes []ratio.Change, at []P) []gf.Elem {
	poles, deltas := make([]P, len(changes)), make([]gf.Elem, len(changes))
	for i, change := range changes {
		poles[i], deltas[i] = m.Y[change.Symbol], change.Delta
	}
	return m.Evaluate(poles, deltas, at)
}

// Table returns the ratio table of the rows at the points. It always works, as
// no 2×2 part of the matrix is singular.
func (m *Matrix[P]) Table(at []P) (*ratio.Table, error) {
	rows := make(gf.Matrix, len(at))
	for i, x := range at {
		rows[i] = m.Row(x, m.Y)
	}
	return ratio.NewTable(m.Field, rows)
}
