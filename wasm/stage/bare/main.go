//go:build js && wasm

// Command bare is the yardstick of "make bench": Ebitengine, moving one square.
package main

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct{ tick int }

func (g *game) Update() error {
	g.tick++
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	screen.SubImage(image.Rect(0, 0, 40, 40).Add(image.Pt(g.tick%400, 100))).(*ebiten.Image).Fill(color.White)
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func main() {
	if err := ebiten.RunGame(&game{}); err != nil {
		panic(err)
	}
}
