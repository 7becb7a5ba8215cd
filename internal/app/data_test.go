package app_test

import (
	"encoding/base64"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"html"
	"math/rand/v2"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/pixels"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/input/params"
)

func (r *reader) paint(row, column int) *reader {
	r.t.Helper()
	return r.do("paint", "symbol", fmt.Sprint((row-1)*32+column))
}

func (r *reader) shows(texts ...string) *reader {
	r.t.Helper()
	for _, text := range texts {
		if !strings.Contains(html.UnescapeString(r.Still), text) {
			r.t.Fatalf("%q is not in the picture: %s", text, strings.Fields(anyTag.ReplaceAllString(r.Still, "")))
		}
	}
	return r
}

func TestOnePixelIsFoundFromFourBytes(t *testing.T) {
	r := open(t, "").press("See it find one pixel").shows("Paint while node 9 is away")
	r.click("Paint with green").paint(20, 5).sees("row 20, column 5").press("Bring node 9 back").press("Update node 9")
	r.do("go", "step", "8").sees("Only row 20, column 5 has that ratio").end().shows(">4 bytes", "512 bytes",
		"2112 bytes", "Correct")
	if value := r.trace().Scenario.Actions[1].Value; value != pixels.Paints[2].Value {
		t.Errorf("the pixel became %#x", value)
	}
}

func TestThePictureWorksWithEveryCode(t *testing.T) {
	r := open(t, "").do("picture", "drawing", "cat")
	picture := r.trace().Scenario.Picture
	for _, c := range [][2]string{{"mbr", "GF(2^32)"}, {"mds", "GF(2^16)"}, {"edge", "GF(2^16)"}} {
		r.do("settings", "code", c[0]).end().sees("has caught up")
		if r.Settings["field"] != c[1] || r.trace().Scenario.Picture != picture {
			t.Errorf("%s has the settings %v", c[0], r.Settings)
		}
	}
}

func TestEachNodeIsDrawnAsWhatItStores(t *testing.T) {
	r := open(t, "?picture=rocket&step=3")
	var drawn []string
	for _, shape := range r.Picture.AtRest() {
		drawn = append(drawn, shape.Pixels)
	}
	state := r.trace().Events[1].After
	for i, values := range append(state.Stores.Clone(), state.Message[:1024]) {
		if !slices.Contains(drawn, pixels.Encode(values)) {
			t.Errorf("store %d is not drawn", i+1)
		}
	}
}

func TestSeveralPixelsAreFoundOrFoolTheNodeOrAreCaught(t *testing.T) {
	away := func() *reader { return open(t, "").do("picture", "drawing", "boat").paint(3, 3) }
	r := away().paint(4, 30).paint(31, 1).press("Bring node 9").press("Ask for 6 symbols").do("go", "step", "10")
	r.sees("row 3, column 3; row 4, column 30; row 31, column 1").end().sees("has caught up", "12 bytes")

	fooled := away().press("Paint a pixel that fools").press("Bring node 9").Link
	open(t, fooled).press("Update node 9").end().sees("is wrong, and cannot tell")
	open(t, fooled).press("Update with a check").end().sees("needs a repair").press("Repair").end().sees("true message")
}

func TestAnyThreeNodesCanBeLostButNotFour(t *testing.T) {
	r := open(t, "?picture=boat").click("Take node 2 offline").click("Take node 5 offline").click("Take node 6 offline")
	three := r.Link
	r.press("Read from 6 nodes").end().sees("That is the true message").shows("What a reader gets")
	r = open(t, three).click("Take node 1 offline").sees("cannot be read now").shows("Only 5")
	if strings.Contains(r.text(), "Read from") {
		t.Error("a read is offered")
	}
}

func TestThePictureOfNoiseHasAShortLinkAndOpensAgain(t *testing.T) {
	random, rgba := rand.New(rand.NewPCG(1, 1)), make([]byte, 4096)
	for i := range rgba {
		rgba[i] = byte(random.Uint32())
	}
	for _, code := range sim.Codes() {
		r := open(t, "").do("picture", "rgba", base64.StdEncoding.EncodeToString(rgba)).do("settings", "code",
			string(code))
		scenario := r.trace().Scenario
		scenario.Actions = scenario.Actions[:1]
		for range sim.MaxActions - 1 {
			paint := pixels.Paints[random.IntN(len(pixels.Paints))].Value
			scenario.Actions = append(scenario.Actions,
				sim.Action{Do: sim.Write, Symbol: 1 + random.IntN(1024), Value: paint})
		}
		r.do("load", "data", base64.StdEncoding.EncodeToString(testkit.Must(json.Marshal(scenario))))
		if len(r.Link) > 7800 || !reflect.DeepEqual(r.trace().Scenario, scenario) {
			t.Errorf("%s: the link has %d characters, or opens as another scenario", code, len(r.Link))
		}
	}
}

func TestOneLetterIsOneChangeAndAnInsertedOneIsMany(t *testing.T) {
	away := func() *reader { return open(t, "").do("text", "text", "Meet at 9.") }
	r := away().click("Change character 9", "value",
		"6").sees("“Meet at 6.”").press("Bring node 6").press("Update node 6")
	r.do("go", "step", "8").sees("The change is at character 9").end().sees("has caught up")
	r = away().do("retype", "value", "Meet at 19.").sees("missed 3 changes, not one")
	r.press("Bring node 6").press("Update with a check").end()
	if strings.Contains(r.text(), "has caught up") {
		t.Error("three changes pass for one")
	}
	for value, want := range map[string]string{"Meet at 9.": "as it stands", "Meet at nine, please.": "hold 14"} {
		if refused := away().try(testkit.Wire("retype", "value", value)).Refused; !strings.Contains(refused, want) {
			t.Errorf("%q is refused with %q", value, refused)
		}
	}
}

func TestACharacterThatDoesNotFitIsOfferedItsField(t *testing.T) {
	file := base64.StdEncoding.EncodeToString([]byte(`{"code":"mds","field":256,"n":4,"k":2,"text":"Γειά"}`))
	for _, wire := range []params.Values{
		testkit.Wire("text", "text", "Γειά"), testkit.Wire("retype", "value", "Γειά"),
		testkit.Wire("load", "data", file),
		testkit.Wire("open", "address", "?field=256&text=%CE%93%CE%B5%CE%B9%CE%AC"),
	} {
		r := open(t, "").do("text", "text", "Yeia")
		r.try(wire)
		trace := r.sees("GF(256) has elements only up to 255").press("Use GF(2^16)").trace()
		message := trace.Start.Message
		if wire["do"] == "retype" {
			message = trace.Events[len(trace.Events)-1].After.Message
		}
		if got := story.Sentence(message); got != "Γειά" {
			t.Errorf("%v leads to the text %q", wire, got)
		}
	}
}

func TestATextStaysTextEverywhere(t *testing.T) {
	const text = "<b>$x$ *é* \\input{a}% --\"世\" ~~a~~ ]]>&\n\x01"
	r := open(t, "?text="+url.QueryEscape(text))
	if got := r.trace().Scenario.Text; got != text || strings.Contains(r.markup(), "<b>") {
		t.Fatalf("the text is %q, shown as %s", got, r.markup())
	}
	file := func(format string) string { return r.do("export", "format", format).reply.File.Text }
	for format, want := range map[string]string{
		"markdown": `\<b>\$x\$ \*é\* \\input{a}% --"世" \~\~a\~\~ \]\]>\&\[U+000A\]\[U+0001\]`,
		"latex": `\ensuremath{\backslash}input\ensuremath{\{}a\ensuremath{\}}\ensuremath{\%}` +
			` -{}-\texttt{"}\anyscript{4E16}{世}`,
	} {
		if !strings.Contains(file(format), want) {
			t.Errorf("the %s export lacks %s:\n%s", format, want, file(format))
		}
	}
	if err := xml.Unmarshal([]byte(file("svg")), new(any)); err != nil {
		t.Errorf("the SVG is not XML: %v", err)
	}
	saved := base64.StdEncoding.EncodeToString([]byte(file("scenario")))
	if got := open(t, "").do("load", "data", saved).Link; got != r.Link {
		t.Errorf("the saved file opens as %s", got)
	}
}

func TestTheTrickTakesAPixelOrALetter(t *testing.T) {
	r := open(t, "?picture=boat&view=trick").do("secret", "symbol", "12, 7", "value", "Green").shows("cannot see")
	r.end().sees("at row 12, column 7")
	open(t, "?text=Hello&view=trick").do("secret", "symbol", "2", "value", "ü").end().sees("at character 2")
	open(t, "?text=Hello&view=practice").sees("Problem 1")
}

func TestAForeignKeyNearANewOneIsStillNoMistake(t *testing.T) {
	open(t, "?test=1&write=2&extras=3").sees("Step 1 of 11")
}
