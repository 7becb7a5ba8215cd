//go:build js && wasm

package main

import (
	"image"
	"math"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/stalemate/internal/draw/picture"
)

// lettering is a sheet with each of a picture's texts once. The browser writes
// them, which costs no font engine and serves every script.
type lettering struct {
	sheet  surface
	places map[picture.Shape]image.Rectangle
	pixels []byte
}

// margin is the room around a text, in font sizes, for accents and descenders.
const margin = 0.3

func anywhere(s picture.Shape) picture.Shape {
	s.X, s.Y = 0, 0
	return s
}

// origin is where a text's baseline starts, within its place.
func origin(s picture.Shape, scale float64) image.Point {
	return image.Pt(2, int(math.Ceil((margin+picture.Baseline)*s.H*scale)))
}

func (l *lettering) write(o order, scale float64) {
	l.places = map[picture.Shape]image.Rectangle{}
	shapes, sheet := slices.Clone(o.Picture.Still), shelves{width: int(512 * scale)}
	for _, sprite := range o.Picture.Sprites {
		shapes = append(shapes, sprite.Shapes...)
	}
	// Each run is a Run of web/static/lettering.js.
	var runs []any
	for _, s := range shapes {
		if _, known := l.places[anywhere(s)]; known || s.Kind != picture.Text {
			continue
		}
		place := sheet.place(image.Pt(int(s.W*scale)+5, int((1+2*margin)*s.H*scale)+2))
		l.places[anywhere(s)] = place
		start := place.Min.Add(origin(s, scale))
		runs = append(runs, []any{s.Text, s.H * scale, s.Bold, string(s.Fill), start.X, start.Y, s.W * scale})
	}
	size := sheet.used.Add(image.Pt(1, 1))
	l.pixels = slices.Grow(l.pixels[:0], 4*size.X*size.Y)[:4*size.X*size.Y]
	js.CopyBytesToGo(l.pixels, host.Call("letter", runs, size.X, size.Y))
	l.sheet.reserve(size)
	l.sheet.SubImage(image.Rectangle{Max: size}).(*ebiten.Image).WritePixels(l.pixels)
}

// find returns a text's place on the sheet, and where that goes in the picture.
func (l *lettering) find(s picture.Shape, scale float64) (from image.Rectangle, to image.Point) {
	start := image.Pt(int(math.Round(s.X*scale)), int(math.Round((s.Y+picture.Baseline*s.H)*scale)))
	return l.places[anywhere(s)], start.Sub(origin(s, scale))
}
