// Package command has a type for each thing that the page can ask of the engine.
// On the wire a command is texts by key, with its name under "do".
package command

import (
	"strconv"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/input/link"
	"example.com/stalemate/internal/input/params"
)

// Command is any of the types below.
type Command interface{ name() string }

// NameOf returns a command's name on the wire.
func NameOf(c Command) string { return c.name() }

// Wire returns a command as the page sends it.
func Wire(c Command) params.Values {
	values := params.Collect(params.Encode(c))
	values["do"] = c.name()
	return values
}

// Init sets a session's language, and asks for the controls' markup.
type Init struct {
	Catalogue string `param:"catalogue"`
	// Invite marks a first visit. Page asks for the page's header too.
	Invite bool `param:"invite"`
	Page   bool `param:"page"`
	Places
	Figured
}

// Figured names the one part of the picture to show. It is no part of a link. Nil leaves it as it is.
type Figured struct {
	Figure *string `param:"figure"`
}

// Places are the links at which the reader left each part of the page.
type Places struct {
	Lessons  string `param:"lessons"`
	Practice string `param:"practice"`
	Sandbox  string `param:"sandbox"`
}

// Resume opens one of the header's tabs, where the reader left it.
type Resume struct {
	Tab string `param:"tab"`
}

// Reopen is [Open] as a move of the reader's, which can be undone.
type Reopen struct {
	Address string `param:"address"`
}

// Draw asks for the screen again, as at a new size.
type Draw struct{}

// Still asks for the picture as SVG, where its screen came without.
type Still struct{}

// Rehearse works out a step and shows nothing. A browser compiles each function only when it is first called.
type Rehearse struct {
	Step int `param:"step"`
}

// Open opens an address. Settings and View override what that says.
type Open struct {
	Address string `param:"address"`
	link.Settings
	Figured
	View params.Values
}

// Load opens a scenario file, whose bytes come in base 64. The rest may give the view.
type Load struct {
	Data    string `param:"data"`
	Address string `param:"address"`
	Figured
	View params.Values
}

// Go sets parameters of the view, which each view parses for itself.
type Go struct{ View params.Values }

// GoToStep returns the command that moves within a view.
func GoToStep(step int) Go { return Go{params.Values{"step": strconv.Itoa(step)}} }

// SeeAs returns the command that shows only what a node knows.
func SeeAs(node int) Go { return Go{params.Values{"as": strconv.Itoa(node)}} }

// SeeEverything returns the command that ends [SeeAs].
func SeeEverything() Go { return Go{params.Values{"as": ""}} }

// Configure changes the settings that it gives, and may set parameters of the view.
type Configure struct {
	link.Settings
	View params.Values
}

// Preset opens a stored scene.
type Preset struct {
	Name string `param:"name"`
}

// FindBetter searches harder for a code whose helpers all work.
type FindBetter struct{}

// FindSmallest moves to the smallest field that is known to have such a code.
type FindSmallest struct{}

// UseCode moves to another code, in the scene or else in the one that Address and View give.
type UseCode struct {
	Code    sim.Code `param:"code"`
	Address string   `param:"address"`
	View    params.Values
}

// Act forks the story with an action. Its nodes and symbols count from 1.
type Act struct {
	Verb     sim.Verb `param:"verb"`
	Node     int      `param:"node"`
	Symbol   int      `param:"symbol"`
	Helpers  []int    `param:"helpers"`
	Tolerate int      `param:"tolerate"`
	Check    bool     `param:"check"`
	// Value is as the reader typed it, since only the field can read it.
	Value string `param:"value"`
	// Grow agrees to a longer message, if the action needs one.
	Grow bool `param:"grow"`
}

// Pick chooses helpers for the node that waits. Once they are enough, it updates.
type Pick struct {
	Helpers []int `param:"helpers"`
}

// Vary alters the write that the current update is about. It gives one of its fields.
type Vary struct {
	Symbol int    `param:"symbol"`
	Delta  string `param:"delta"`
	Value  string `param:"value"`
}

// UsePicture makes a picture the message: a drawing by name, or a canvas's bytes in base 64.
type UsePicture struct {
	Drawing string `param:"drawing"`
	RGBA    string `param:"rgba"`
}

// UseText makes a text the message.
type UseText struct {
	Text  string  `param:"text"`
	Field *string `param:"field"`
}

// Brush chooses the paint.
type Brush struct {
	Paint int `param:"paint"`
}

// Paint writes the brush's colour to a pixel.
type Paint struct {
	Symbol int `param:"symbol"`
}

// Fool paints the pixel that makes two changes pass for one.
type Fool struct{}

// Retype writes a text: all of it, or from a symbol on.
type Retype struct {
	Symbol int    `param:"symbol"`
	Value  string `param:"value"`
	// Grow agrees to a larger field, if a character needs one.
	Grow bool `param:"grow"`
}

// Meddle repairs a node after the traffic's current outage; with no node, it slips a write into that outage.
type Meddle struct {
	Repair int `param:"repair"`
}

// DataDialog asks for the ways to bring a picture or a text.
type DataDialog struct{}

// Choose plays a choice of stale node and helpers.
type Choose struct {
	Node    int   `param:"node"`
	Helpers []int `param:"helpers"`
}

// Answer is an attempt at a question: what was typed in each of its blanks.
type Answer struct{ Blanks params.Values }

// Try sets the one or two things that a lesson's page lets the reader choose. With neither, it starts again.
type Try struct {
	Value string `param:"value"`
	Other string `param:"other"`
}

// Define asks for the meaning of a term.
type Define struct {
	Term string `param:"term"`
}

// Calculate shows the calculator, with a sum as it was typed if there is one.
type Calculate struct {
	Left      string `param:"left"`
	Operation string `param:"operation"`
	Right     string `param:"right"`
	Close     bool   `param:"close"`
}

// RoleCardsDialog asks for the cards with which a class acts out an update.
type RoleCardsDialog struct{}

// Secret is the trick's hidden change, as it was typed.
type Secret struct {
	Symbol string `param:"symbol"`
	Value  string `param:"value"`
}

// Export asks for a file.
type Export struct {
	Format string `param:"format"`
	Theme  string `param:"theme"`
}

// NodeDialog asks for a node's actions.
type NodeDialog struct {
	Node int `param:"node"`
}

// StoreDialog asks for all of a node's symbols.
type StoreDialog struct {
	Node int `param:"node"`
}

// WriteDialog asks for the form that changes a symbol.
type WriteDialog struct {
	Symbol int `param:"symbol"`
}

// ReadDialog asks for the form that reads the message.
type ReadDialog struct{}

// MatricesDialog asks for the code's coefficients.
type MatricesDialog struct{}

// PresetsDialog asks for the list of stored scenes.
type PresetsDialog struct{}

// WorksheetDialog asks for problems to print.
type WorksheetDialog struct{}

// Print is carried out by the page itself.
type Print struct{}

func (Init) name() string            { return "init" }
func (Draw) name() string            { return "draw" }
func (Open) name() string            { return "open" }
func (Load) name() string            { return "load" }
func (Go) name() string              { return "go" }
func (Configure) name() string       { return "settings" }
func (Preset) name() string          { return "preset" }
func (FindBetter) name() string      { return "better" }
func (FindSmallest) name() string    { return "smallest" }
func (UseCode) name() string         { return "code" }
func (Act) name() string             { return "act" }
func (Pick) name() string            { return "pick" }
func (Vary) name() string            { return "vary" }
func (StoreDialog) name() string     { return "dialog.store" }
func (UsePicture) name() string      { return "picture" }
func (UseText) name() string         { return "text" }
func (Brush) name() string           { return "brush" }
func (Paint) name() string           { return "paint" }
func (Fool) name() string            { return "fool" }
func (Retype) name() string          { return "retype" }
func (Meddle) name() string          { return "meddle" }
func (DataDialog) name() string      { return "dialog.data" }
func (Choose) name() string          { return "choose" }
func (Answer) name() string          { return "answer" }
func (Secret) name() string          { return "secret" }
func (Export) name() string          { return "export" }
func (NodeDialog) name() string      { return "dialog.node" }
func (WriteDialog) name() string     { return "dialog.write" }
func (ReadDialog) name() string      { return "dialog.read" }
func (MatricesDialog) name() string  { return "dialog.matrices" }
func (PresetsDialog) name() string   { return "dialog.presets" }
func (WorksheetDialog) name() string { return "dialog.worksheet" }
func (Resume) name() string          { return "resume" }
func (Reopen) name() string          { return "reopen" }
func (Still) name() string           { return "still" }
func (Rehearse) name() string        { return "rehearse" }
func (Try) name() string             { return "try" }
func (Define) name() string          { return "dialog.term" }
func (Calculate) name() string       { return "calculate" }
func (RoleCardsDialog) name() string { return "dialog.cards" }
func (Print) name() string           { return "print" }
