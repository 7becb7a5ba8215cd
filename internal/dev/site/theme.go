package site

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/stalemate/internal/draw/picture"
)

// themeStyles turns the palette into CSS, so the page, the canvas and the SVG share one set of colours.
func themeStyles() string {
	var names, usual, strong, tones []string
	for _, colour := range slices.Sorted(maps.Keys(picture.Palette)) {
		value := picture.Palette[colour]
		names = append(names, string(colour))
		usual = append(usual, fmt.Sprintf("--%s:light-dark(%s,%s)", colour, value[picture.Light], value[picture.Dark]))
		strong = append(strong, fmt.Sprintf("--%s:light-dark(%s,%s)", colour, value[picture.StrongLight],
			value[picture.StrongDark]))
		if colour.Soft() != picture.Card {
			tones = append(tones, fmt.Sprintf(".tone-%s{--tone:var(--%[1]s);--tint:var(--%s)}", colour, colour.Soft()))
		}
	}
	return fmt.Sprintf(`:root,.guest{color-scheme:light dark;--font:%s;--palette:%s;%s}
:root.presenting{%s}
@media (prefers-contrast:more){:root,.guest{%[4]s}}
[data-theme=light][data-theme]{color-scheme:light}
[data-theme=dark][data-theme]{color-scheme:dark}
%s
`, picture.FontFamily, strings.Join(names, " "), strings.Join(usual, ";"), strings.Join(strong, ";"),
		strings.Join(tones, "\n"))
}
