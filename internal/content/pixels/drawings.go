package pixels

import "example.com/stalemate/core/gf"

// Drawing is a picture to start from. Its name is "drawing."+Name in the catalogue.
type Drawing struct {
	Name string
	draw func(*easel)
	// Pixel is a good one to paint red, for a first story.
	Pixel int
}

// Drawings are this project's own.
var Drawings = []Drawing{{"boat", boat, 8*Side + 14}, {"cat", cat, 23*Side + 16}, {"rocket", rocket, 1*Side + 15}}

// Named returns the drawing with a name.
func Named(name string) (Drawing, bool) {
	for _, drawing := range Drawings {
		if drawing.Name == name {
			return drawing, true
		}
	}
	return Drawing{}, false
}

// Picture returns the drawing as a scenario has it.
func (d Drawing) Picture() string {
	var e easel
	d.draw(&e)
	return Encode(e[:])
}

type easel [Count]gf.Elem

func (e *easel) fill(rgb uint32, inside func(x, y int) bool) {
	for i := range e {
		if inside(i%Side, i/Side) {
			e[i] = RGB565(rgb)
		}
	}
}

// block fills from one corner to the other, both included.
func (e *easel) block(rgb uint32, left, top, right, bottom int) {
	e.fill(rgb, func(x, y int) bool { return x >= left && x <= right && y >= top && y <= bottom })
}

// disc takes its centre and its diameter in half pixels, so that it can lie between two.
func (e *easel) disc(rgb uint32, centreX, centreY, diameter int) {
	e.fill(rgb, func(x, y int) bool {
		dx, dy := 2*x-centreX, 2*y-centreY
		return dx*dx+dy*dy <= diameter*diameter
	})
}

// sky fills each row with a colour that is a step lighter than the last.
func (e *easel) sky(top, step uint32) {
	for row := range Side {
		e.block(top+uint32(row)*step, 0, row, Side, row)
	}
}

func boat(e *easel) {
	e.sky(0x70b0e0, 0x030201)
	e.disc(0xffd23f, 48, 14, 8)
	e.block(0x1c5fa8, 0, 23, 31, 31)
	e.fill(0x3a7fc8, func(x, y int) bool { return y > 23 && y%2 == 0 && (x+2*y)%8 < 3 })
	e.fill(0xffffff, func(x, y int) bool { return y >= 10 && y <= 21 && x < 13 && 2*(13-x) <= y-8 })
	e.fill(0xf4f1e8, func(x, y int) bool { return y >= 12 && y <= 21 && x > 13 && 2*(x-13) <= y-10 })
	e.block(0x3b2a20, 13, 8, 13, 22)
	e.fill(0x7a4326, func(x, y int) bool { return y >= 23 && y <= 25 && x >= y-17 && x <= 43-y })
}

func cat(e *easel) {
	const fur, pink, ink = 0xf09a3e, 0xf7a8b8, 0x1a2130
	e.sky(0x7cc8a0, 0x010101)
	// fromMiddle mirrors the left half.
	fromMiddle := func(x int) int { return max(15-x, x-16) }
	e.fill(fur, func(x, y int) bool { return y >= 3 && y < 14 && fromMiddle(x) <= 10 && fromMiddle(x) >= 13-y })
	e.fill(pink, func(x, y int) bool { return y >= 6 && y < 11 && fromMiddle(x) <= 9 && fromMiddle(x) >= 15-y })
	e.disc(fur, 31, 36, 22)
	e.disc(0xfff4e0, 31, 45, 10)
	e.fill(0xffffff, func(x, y int) bool { return y >= 14 && y <= 17 && fromMiddle(x) >= 3 && fromMiddle(x) <= 6 })
	e.fill(ink, func(x, y int) bool { return y >= 15 && y <= 17 && fromMiddle(x) >= 4 && fromMiddle(x) <= 5 })
	e.block(pink, 15, 19, 16, 20)
	e.fill(ink, func(x, y int) bool { return y == 22 && fromMiddle(x) <= 2 })
	e.fill(ink, func(x, y int) bool { return (y == 20 || y == 23) && fromMiddle(x) >= 7 && fromMiddle(x) <= 13 })
}

func rocket(e *easel) {
	e.sky(0x101838, 0x010102)
	e.fill(0xfff8d0, func(x, y int) bool { return (x*x*7+y*y*13+x*y)%47 == 0 })
	e.disc(0xb8c0d0, 52, 12, 6)
	fromMiddle := func(x int) int { return max(15-x, x-16) }
	e.fill(0xe85d3a, func(x, y int) bool { return y >= 17 && y <= 24 && fromMiddle(x) <= min(y-14, 7) })
	e.fill(0xf4f6fa, func(x, y int) bool { return y >= 3 && y <= 23 && fromMiddle(x) <= min((y-3)/2, 3) })
	e.fill(0xe85d3a, func(x, y int) bool { return y >= 3 && y <= 7 && fromMiddle(x) <= (y-3)/2 })
	e.disc(0x3a9fe0, 31, 25, 4)
	e.fill(0xffd23f, func(x, y int) bool { return y >= 24 && 2*fromMiddle(x) <= 29-y })
}
