package app_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/draw/picture"
)

// click presses the picture's button with a label, and sends along what its field or slider would.
func (r *reader) click(label string, arguments ...string) *reader {
	r.t.Helper()
	for _, hit := range r.Picture.Hits {
		if hit.Label == label {
			wire := testkit.Wire("", arguments...)
			maps.Copy(wire, hit.Command)
			return r.send(wire)
		}
	}
	r.t.Fatalf("the picture has no button %q", label)
	return r
}

func TestAWholeStoryCanBeMadeInThePicture(t *testing.T) {
	r := open(t, "").click("Take node 3 offline").click("Change message symbol b", "value",
		"1").click("Bring node 3 back")
	r.sees("Click 2 nodes").click("Make node 4 a helper of node 3").sees("Click 1 node to")
	r.click("Do not ask node 4").click("Make node 2 a helper of node 3")
	if r.reply.Undo != "" || len(r.Steps) != 4 {
		t.Errorf("one helper has changed the story to %v", r.Steps)
	}
	if undo := r.click("Make node 1 a helper of node 3").reply.Undo; !r.reply.Play || len(open(t, undo).Steps) != 4 {
		t.Errorf("the update cannot be undone: %+v", r.reply)
	}
	r.sees("asks nodes 2 and 1").end().sees("Node 3 has caught up", "b + 5")
}

func TestChoosingHelpersWithinAnUpdateStartsItAgain(t *testing.T) {
	r := open(t, "?step=8").click("Make node 3 a helper of node 4").sees("Node 4 returns")
	r.click("Make node 1 a helper of node 4").sees("asks nodes 3 and 1", "our completion")
}

func TestTheNeedleStaysForEveryDeltaAndSwingsForEverySymbol(t *testing.T) {
	for _, setting := range []string{"", "code=mds&field=23&n=4&k=2&symbols=6", "code=edge&field=11&n=4&k=2"} {
		r := open(t, "?step=8&"+setting)
		scenario, ratios := r.trace().Scenario, map[ratio.Slot]bool{}
		for symbol := range scenario.Symbols {
			name := string(rune('a' + symbol))
			if r.trace().Scenario.Actions[1].Symbol != symbol+1 {
				r.click("Move the change to " + name)
			}
			for delta := range gf.Elem(scenario.Field - 1) {
				trace := r.click("The change δ of "+name, "delta", fmt.Sprint(delta+1)).trace()
				w := trace.Events[3].Working
				if r.Step != 8 || !slices.Equal(w.Changes, []ratio.Change{{Symbol: symbol, Delta: delta + 1}}) {
					t.Fatalf("%q: %s + %d gives %+v, at step %d", setting, name, delta+1, w, r.Step)
				}
				slot, _ := ratio.SlotOf(trace.Field, w.Differences[0], w.Differences[1])
				ratios[slot] = true
			}
		}
		if len(ratios) != scenario.Symbols {
			t.Errorf("%q: the needle stood at %v", setting, ratios)
		}
	}
}

func TestVaryingKeepsWhatItCanOfTheStory(t *testing.T) {
	r := open(t, "?step=11").do("act", "verb", "read").do("go", "step", "9").click("Change message symbol a", "value",
		"5")
	r.sees("δ=9/3=3")
	if len(r.Steps) != 13 {
		t.Errorf("the steps are %v", r.Steps)
	}
	// With these helpers c is ambiguous, so node 3 goes on waiting and cannot be read from.
	r = open(t, "").do("choose", "node", "3", "helpers", "1,4").do("go", "step", "8").click("Move the change to a")
	r.end().do("act", "verb", "read", "helpers", "3,4").do("go", "step", "9").click("Move the change to c")
	r.sees("Several symbols share the slot")
	if len(r.Steps) != 9 {
		t.Errorf("the steps are %v", r.Steps)
	}
	for _, address := range []string{"?step=6", "?step=8&as=4"} {
		if open(t, address).try(testkit.Wire("vary", "delta", "1")).Refused == "" {
			t.Errorf("%s lets the change be varied", address)
		}
	}
}

func TestTheFirstScreenIsCalm(t *testing.T) {
	r := open(t, "").sees("about to miss a change that nobody logs", "just 2 numbers")
	if all := r.markup() + r.Still; strings.Contains(all, "our completion") || strings.Contains(all, "tone-stale") {
		t.Errorf("the first screen is %s", r.text())
	}
	r.press("Matrices").sees("our completion")
	if status := r.do("choose", "node", "3", "helpers", "1,4").Parts["status"]; !strings.Contains(status,
		"tone-stale") {
		t.Errorf("a table that fails has the status %s", status)
	}
}

func TestAValueThatIsCutCanBeReadInFull(t *testing.T) {
	for step := 1; step <= 11; step++ {
		p := open(t, fmt.Sprint("?field=2^32&n=4&k=2&notation=polynomial&step=", step)).Picture
		for _, shape := range p.AtRest() {
			start, cut := strings.CutSuffix(shape.Text, "…")
			readable := func(hit picture.Hit) bool {
				return hit.Overlaps(shape.Rect) && strings.Contains(hit.Tip, start)
			}
			if cut && !slices.ContainsFunc(p.Hits, readable) {
				t.Errorf("step %d: %q has no tip", step, shape.Text)
			}
		}
	}
}
