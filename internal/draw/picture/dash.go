package picture

import "math"

// Dash is the length of a dash and its gap together; the dash takes DashShare of it.
const (
	Dash      = 10.0
	DashShare = 0.6
)

// Dashes returns solid shapes that together look like a dashed one.
func (s Shape) Dashes() []Shape {
	var shapes []Shape
	length := math.Hypot(s.W, s.H)
	along := func(distance float64) Point { return s.At(distance/length, distance/length) }
	if s.Kind == Box {
		shapes = []Shape{
			{Rect: s.Inset(s.Weight/2, s.Weight/2), Style: Style{Fill: s.Fill, Radius: s.Radius - s.Weight/2}},
		}
		length, along = outline(shapes[0].Rect, max(shapes[0].Radius, 0))
	}
	// A line's round ends take up part of each dash.
	for start := s.Weight / 2; start < length; start += Dash {
		from, to := along(start), along(min(start+Dash*DashShare-s.Weight, length))
		shapes = append(shapes, Shape{Kind: Line, Rect: Rect{from.X, from.Y, to.X - from.X, to.Y - from.Y},
			Style: Style{Stroke: s.Stroke, Weight: s.Weight}})
	}
	return shapes
}

// outline returns the length of a rounded rectangle's edge, and the way round it,
// clockwise from the start of the top side.
func outline(r Rect, radius float64) (length float64, along func(distance float64) Point) {
	inner, arc := r.Inset(radius, radius), radius*math.Pi/2
	centres := []Point{inner.At(1, 0), inner.At(1, 1), inner.At(0, 1), inner.At(0, 0)}
	return 2*(inner.W+inner.H) + 4*arc, func(distance float64) Point {
		for side, centre := range centres {
			straight, facing := []float64{inner.W, inner.H}[side%2], float64(side)*math.Pi/2
			distance -= straight
			if distance <= 0 {
				return centre.Towards(facing, radius).Towards(facing+math.Pi/2, distance)
			}
			if distance < arc {
				return centre.Towards(facing+distance/radius, radius)
			}
			distance -= arc
		}
		return inner.At(0, 0).Plus(0, -radius)
	}
}
