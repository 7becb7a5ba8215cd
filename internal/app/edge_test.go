package app_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/app"
	"example.com/stalemate/internal/dev/testkit"
)

func TestTheEdgeExampleIsMarkedAsOursAndTellsItsNumbers(t *testing.T) {
	r := open(t, "").do("preset", "name", "edge").sees("Our extension", "Rashmi, Shah, Kumar and Ramchandran", "Médard")
	for step, want := range map[string]string{
		"4": "10, 0, 0", "7": "d1=7−10=8", "8": "10/8=4", "9": "δ=8/2=4", "10": "7, 10, 6",
		"11": "downloaded 2 symbols",
	} {
		r.do("go", "step", step).sees(want)
	}
	r.press("Matrices").sees("nodes 2 and 4, x = 957829")
	for _, format := range []string{"text", "markdown", "latex"} {
		if file := r.do("export", "format", format).reply.File.Text; !strings.Contains(file, "is our extension") {
			t.Errorf("the %s export gives no credit:\n%s", format, file)
		}
	}
}

func TestTheEdgeCodeFollowsSeveralChanges(t *testing.T) {
	open(t, "").do("preset", "name", "edge-three").end().sees("has caught up", "downloaded 7 symbols")
	r := open(t, "?code=edge&field=27&n=6&k=3&step=4")
	r.do("act", "verb", "update", "node", "6", "helpers", "5,3", "tolerate", "2").sees("nodes 5, 3, 1 and 2")
	refused := r.try(testkit.Wire("act", "verb", "update", "node", "6", "tolerate", "3")).Refused
	if !strings.Contains(refused, "needs 6 helpers, and there are only 5 other nodes") {
		t.Errorf("three changes are refused with %q", refused)
	}
}

func TestAFieldTooSmallForTheEdgeCodeIsRefusedWithTheNearest(t *testing.T) {
	r := open(t, "")
	r.try(testkit.Wire("settings", "code", "edge", "field", "64", "n", "9", "k", "6"))
	r.sees("69 in all", "Use GF(71) or larger").press("Use GF(71)").end().sees("has caught up")
}

func TestOneClickLeadsFromAShortCensusToTheEdgeCode(t *testing.T) {
	r := open(t, "").do("choose", "node", "3", "helpers", "1,4").end().sees("cannot decide")
	before := r.trace().Scenario
	after := r.press("Use the edge code").end().sees("has caught up").trace().Scenario
	if after.Code != sim.Edge || after.Field != 11 || !reflect.DeepEqual(after.Actions, before.Actions) ||
		!slices.Equal(after.Message, before.Message) {
		t.Errorf("%+v became %+v", before, after)
	}
	for _, view := range []string{"helpers", "fields"} {
		if !strings.Contains(open(t, "?view="+view).Parts["panel"], "Use the edge code") {
			t.Errorf("the %s view has no way to the edge code", view)
		}
	}
	for _, address := range []string{"?field=7&n=4&k=2", "?field=256&n=4&k=2", "?code=mds"} {
		if strings.Contains(open(t, address).text(), "Use the edge code") {
			t.Errorf("%s offers the edge code, which does not fit or is not needed", address)
		}
	}
}

func TestASearchOffersTheEdgeCodeToAnotherSession(t *testing.T) {
	var offers []app.Offer
	r := open(t, "")
	r.session.OnOffer(func(offer app.Offer) { offers = append(offers, offer) })
	r.session.OnProgress(func(float64) bool { return false })
	r.do("open", "address", "?field=16&n=9&k=6").do("open", "address", "?field=256&polynomial=283&n=9&k=6&view=costs")
	if len(offers) != 1 {
		t.Fatalf("the offers are %v", offers)
	}
	other := open(t, "").send(offers[0].Command)
	if s := other.trace().Scenario; s.Shape() != (sim.Shape{Code: sim.Edge, N: 9, K: 6}) || s.Polynomial != 283 ||
		other.View != "costs" {
		t.Errorf("the offer leads to %s, with %+v", other.View, s)
	}
}

func TestTheTrickPracticeAndWorksheetTakeTheEdgeCode(t *testing.T) {
	const setting = "?code=edge&field=11&n=4&k=2"
	open(t, setting+"&view=practice").sees("the number that you share").press("Worksheet").sees("The Edge code",
		"Answer key")
	r := open(t, setting+"&view=trick")
	value := fmt.Sprint((r.trace().Scenario.Message[1] + 3) % 11)
	r.do("secret", "symbol", "b", "value", value).end().sees("that b gained 3")
}

func TestTheBoundForSeveralChangesShowsTwoWorlds(t *testing.T) {
	r := open(t, "?view=bounds").press("t changes").sees("Take only 3", "edge code for (5,2)")
	r.do("go", "with", "3", "step", "2").sees("Two worlds", "The helpers send").end().sees("3 changes takes 6 symbols")
	if refused := r.try(testkit.Wire("go", "with", "10")).Refused; !strings.Contains(refused, "from 1 to 9") {
		t.Errorf("ten changes are refused with %q", refused)
	}
}

func TestTheComparisonShowsWhereEachCodeWins(t *testing.T) {
	open(t, "?code=edge&field=256&n=9&k=6&view=costs&step=3").sees(
		"known to workGF(1024)GF(89)GF(71)", "follow one change2122", "Most changes followed134",
		"rewrites on a node268")
}
