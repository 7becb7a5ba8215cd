package app_test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/input/params"
)

func TestTheExampleTellsThePapersNumbers(t *testing.T) {
	r := open(t, "").sees("Step 1 of 11", "10 of 12", "a+6b+5d")
	for step, want := range map[string]string{
		"3": "δ=9−2=7", "7": "d1=0−1=10", "8": "6/10=5", "9": "δ=10/3=7", "10": "7+1·7=3", "11": "has caught up",
	} {
		r.do("go", "step", step).sees(want)
	}
}

func TestActingInThePastForksAndCanBeUndone(t *testing.T) {
	r := open(t, "?step=2")
	before := r.Link
	undo := r.do("act", "verb", "write", "symbol", "2", "value", "-1").reply.Undo
	if want := []string{"Encode", "4 offline", "Write b"}; !slices.Equal(r.Steps, want) || r.Step != 3 {
		t.Fatalf("at step %d of %v, want the last of %v", r.Step, r.Steps, want)
	}
	r.do("act", "verb", "online", "node", "4").press("Update node 4").end().sees("has caught up", "b + 3")
	if r.do("open", "address", undo).Link != before {
		t.Errorf("undo led to %s, want %s", r.Link, before)
	}
}

// Two stories that differ only in what the node cannot know must look the same to it.
func TestTheStaleNodeSeesNothingItCannotKnow(t *testing.T) {
	first, second := sim.Example(), sim.Example()
	// Node 4 stores this message as zeros, so adding it changes neither its store nor the answers.
	f, hidden := testkit.Field(11), []gf.Elem{3, 5, 1, 0, 0}
	for j := range hidden {
		second.Message[j] = f.Add(second.Message[j], hidden[j])
	}
	second.Actions[1].Value = f.Add(second.Actions[1].Value, hidden[0])
	seen := func(scenario sim.Scenario, as string, step int) string {
		data := base64.StdEncoding.EncodeToString(testkit.Must(json.Marshal(scenario)))
		r := open(t, "").do("load", "data", data, "as", as, "step", strconv.Itoa(step))
		all := fmt.Sprint(r.Steps, r.markup(), string(testkit.Must(json.Marshal(r.Picture))), r.Announcement)
		for _, dialog := range []string{"matrices", "write", "node"} {
			all += r.do("dialog."+dialog, "node", "1", "symbol", "1").reply.Dialog
		}
		return all
	}
	for step := 1; step <= 11; step++ {
		if seen(first, "4", step) != seen(second, "4", step) || seen(first, "", step) == seen(second, "", step) {
			t.Errorf("step %d: the stories must differ for the observer alone", step)
		}
	}
}

func TestARefusedSettingKeepsTheSceneAndOffersOnesThatWork(t *testing.T) {
	for settings, want := range map[string][]string{
		"field=12": {"GF(11)", "GF(13)"}, "k=4": {"k = 3", "n = 5"}, "n=21": {"n = 20"}, "n=2": {"n = 3"},
		"symbols=5000":     {"1024"},
		"code=mds&n=9&k=6": {"GF(29)"}, "field=256&polynomial=256": {"reducible"}, "field=2^33": {"2^32"},
		"n=four": {`"four"`},
	} {
		command := testkit.Wire("settings",
			strings.FieldsFunc(settings, func(r rune) bool { return r == '&' || r == '=' })...)
		r := open(t, "?step=5")
		before, reply := r.Link, r.try(command)
		r.sees(want...)
		if reply.Refused == "" || r.do("draw").Link != before {
			t.Errorf("%s: refused with %q, and the scene is %s", settings, reply.Refused, r.Link)
		}
		offers := buttonsIn(reply.Notice)
		if len(offers) == 0 {
			t.Errorf("%s: no way out is offered", settings)
		}
		for _, offer := range offers {
			open(t, "").send(offer.Command)
		}
	}
}

func TestEachHealthOfACensusIsExplained(t *testing.T) {
	open(t, "?field=256&n=6&k=4&view=helpers").sees("Every choice works", "All 60")
	open(t, "?view=helpers").sees("Not every choice works",
		"is known in this very field").press("Use a code").sees("All 12")
	open(t, "?view=helpers&field=7&n=4&k=2").sees("Not every choice works", "no proof")
	open(t, "?field=7&n=6&k=3&view=helpers").sees("No choice can work", "8 slots for 12 symbols")
}

func TestOneClickReachesAFullyWorkingCode(t *testing.T) {
	for _, address := range []string{
		"", "?field=7&n=6&k=3", "?field=16&n=9&k=6", "?field=11&n=4&k=2&symbols=40", "?field=23&n=20&k=2",
	} {
		if census := open(t, address).do("smallest").trace().Census; census.Working != census.Total {
			t.Errorf("%q: only %d of %d work", address, census.Working, census.Total)
		}
	}
}

func TestABadChoicePlaysItsFailureAndItsCure(t *testing.T) {
	open(t, "").do("choose", "node", "3", "helpers",
		"1,4").end().sees("cannot decide").press("Ask nodes").end().sees("has caught up")
	open(t, "").do("choose", "node", "2", "helpers",
		"1,4").end().sees("is wrong, and cannot tell").press("Repair").end().sees("true message")
}

func TestSeveralChanges(t *testing.T) {
	open(t, "").do("preset", "name", "two-changes").end().sees("is wrong, and cannot tell", "believed",
		"2 symbols changed")
	open(t, "").do("preset", "name", "two-found").end().sees("has caught up")

	r := open(t, "?code=mds&field=256&n=6&k=4&step=4")
	if r.try(testkit.Wire("act", "verb", "update", "node", "6", "tolerate", "2")).Refused == "" {
		t.Fatal("two stored symbols cannot find two changes")
	}
	r.sees("Repair node 6").press("Use B = 16").sees("Our extension").end().sees("has caught up")
}

func TestASavedFileOpensAsTheSameScene(t *testing.T) {
	for _, address := range []string{
		"", "?code=mds&field=3^4&n=5&k=2", "?field=256&polynomial=283&n=5&k=3&symbols=20",
		"?code=edge&field=16&n=5&k=2",
	} {
		r := open(t, address)
		file := r.do("export", "format", "scenario").reply.File.Text
		if got := open(t, "?n=3&k=1").do("load", "data", base64.StdEncoding.EncodeToString([]byte(file))).Link; got !=
			r.Link {
			t.Errorf("%s opened as another scene", file)
		}
	}
}

func TestAReadersTextStaysText(t *testing.T) {
	const text = `<img src=x>"$*`
	for _, command := range []params.Values{
		testkit.Wire("settings", "field", text), testkit.Wire("go", "lesson", text),
		testkit.Wire("act", "verb", "write", "symbol", "1", "value", text),
		testkit.Wire("go", "view", "bounds", "function", "formula", "with", text),
		testkit.Wire("answer", "answer0", text), testkit.Wire(text),
	} {
		r := open(t, "")
		if command["do"] == "answer" {
			r.do("go", "view", "practice")
		}
		r.try(command)
		if strings.Contains(r.markup(), "<img") || !strings.Contains(r.markup(), "&lt;img") {
			t.Errorf("%v gave %s", command, r.markup())
		}
	}
}

func TestATranslationReplacesWhatItHas(t *testing.T) {
	r := open(t, "").do("init", "catalogue", "\ufeffui.next = Weiter <\r\noffline.title = Knoten {1} fällt aus\r\n")
	if shell := r.reply.Shell; !strings.Contains(shell, ">Weiter &lt;<") || !strings.Contains(shell, ">Back<") {
		t.Errorf("the shell is %s", shell)
	}
	r.do("go", "step", "2").sees("Knoten 4 fällt aus", "hears nothing")
}
