package picture

import (
	"encoding/base64"
	"encoding/binary"
	"iter"
	"math"
	"strings"
)

// Mosaic draws coloured tiles, row by row, to fill a rectangle. The pixels are RGB565, high byte first, in base 64.
func (c *Canvas) Mosaic(r Rect, columns int, pixels string) {
	c.add(Shape{Kind: Mosaic, Rect: r, Columns: columns, Pixels: pixels})
}

// Rows returns how many a mosaic has.
func (s Shape) Rows() int {
	count := len(strings.TrimRight(s.Pixels, "=")) * 6 / 16
	return (count + s.Columns - 1) / s.Columns
}

// Tiles yields a mosaic's runs of one colour, with red, green and blue. Their edges lie
// on whole pixels at the given scale, which leaves no seam between them.
func (s Shape) Tiles(scale float64) iter.Seq2[Rect, [3]uint8] {
	return func(yield func(Rect, [3]uint8) bool) {
		bytes, _ := base64.StdEncoding.DecodeString(s.Pixels)
		count := len(bytes) / 2
		rows, at := s.Rows(), func(i int) uint16 { return binary.BigEndian.Uint16(bytes[2*i:]) }
		corner := func(column, row int) Point {
			p := s.At(float64(column)/float64(s.Columns), float64(row)/float64(rows))
			return Point{math.Round(p.X * scale), math.Round(p.Y * scale)}
		}
		for first := 0; first < count; {
			end := first + 1
			for end < count && end%s.Columns != 0 && at(end) == at(first) {
				end++
			}
			column, row := first%s.Columns, first/s.Columns
			from, to := corner(column, row), corner(column+end-first, row+1)
			if !yield(Rect{from.X, from.Y, to.X - from.X, to.Y - from.Y}, expand(at(first))) {
				return
			}
			first = end
		}
	}
}

// expand repeats each channel's high bits, so that the brightest becomes 255.
func expand(rgb565 uint16) [3]uint8 {
	r, g, b := uint8(rgb565>>11), uint8(rgb565>>5&63), uint8(rgb565&31)
	return [3]uint8{r<<3 | r>>2, g<<2 | g>>4, b<<3 | b>>2}
}
