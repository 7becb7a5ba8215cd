// Package web holds the page's markup. The scripts and styles are in static.
package web

import (
	_ "embed"
	"html"
	"strings"

	"example.com/stalemate/internal/words"
)

//go:embed shell.html
var shell string

// Shell returns the controls that the page and the embedded element share.
func Shell(catalogue words.Catalogue) string {
	return Fill(shell, func(key string) string { return html.EscapeString(catalogue.Say(key)) })
}

// Fill replaces each {{key}} in a text with its value.
func Fill(text string, value func(key string) string) string {
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(text, "{{")
		key, after, found := strings.Cut(rest, "}}")
		if !found {
			return out.String() + text
		}
		out.WriteString(before + value(key))
		text = after
	}
}
