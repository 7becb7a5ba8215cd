package app_test

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/dev/testkit"
)

func TestALessonIsLeftWithItsScene(t *testing.T) {
	open(t, "?lesson=breaks&step=3").press("Open in the sandbox").sees("Step 8 of 9", "Several symbols share the slot")
}

func TestOnlyAFirstVisitIsInvited(t *testing.T) {
	r := open(t, "")
	if strings.Contains(r.text(), "Start lesson 1") {
		t.Error("a returning reader is invited")
	}
	r.do("init", "invite", "true").do("draw").press("New here?").sees("Lesson 1, step 1")
}

func TestAProblemMovesOnOnlyAfterTheRightAnswer(t *testing.T) {
	r := open(t, "?view=practice&problem=1")
	if r.do("answer", "answer0", "9").sees("not yet", "sign").Step != 1 ||
		r.do("answer", "answer0", " 2 ").sees("Right").Step != 2 {
		t.Errorf("at step %d", r.Step)
	}
	if r.text() == open(t, "?view=practice&problem=2&step=2").text() ||
		r.do("go", "step", "2").text() != open(t, "?view=practice&step=2").text() {
		t.Error("the problem's number, and nothing else, must choose it")
	}
	r.press("Worksheet").sees("Problem 4", "Answer key")
}

func TestTheTrickRevealsEverySecretAndHidesItUntilThen(t *testing.T) {
	for symbol, old := range map[string]int{"a": 2, "b": 7, "c": 1, "d": 8, "e": 3} {
		for value := range 11 {
			r := open(t, "?view=trick")
			if refused := r.try(testkit.Wire("secret", "symbol", symbol, "value",
				strconv.Itoa(value))).Refused; (refused != "") != (value == old) {
				t.Fatalf("%s = %d: %q", symbol, value, refused)
			}
			if value == old {
				continue
			}
			if !strings.Contains(r.Still, "cannot see the message") {
				t.Fatalf("the class sees %s", r.Still)
			}
			open(t, r.Link).end().sees("that "+symbol+" gained", "from "+strconv.Itoa(old)+" to "+strconv.Itoa(value))
		}
	}
}

func TestALargeFieldIsRefusedForEnumerationWithASmallerOneOffered(t *testing.T) {
	r := open(t, "?field=2^16&n=4&k=2&view=bounds").end().sees("cannot be right in both")
	if r.try(testkit.Wire("go", "function", "hash")).Refused == "" {
		t.Fatal("GF(2^16) was enumerated")
	}
	r.sees("256").press("Use GF(11)").end().sees("cannot be right in both")
}

func TestEveryBlankOfAPartMustBeRight(t *testing.T) {
	r := open(t, "?view=practice&code=mds&field=23&n=4&k=2&step=6")
	var report sim.Report
	testkit.Check(json.Unmarshal([]byte(r.do("export", "format", "report").reply.File.Text), &report))
	last := report.Results[3].Nodes[report.Scenario.Actions[3].Node-1]
	first, second := fmt.Sprint(last[0]), fmt.Sprint(last[1])
	if r.do("answer", "answer0", first, "answer1", fmt.Sprint((last[1]+1)%23)).sees("Place 2: not yet").Step != 6 {
		t.Error("one right blank is enough")
	}
	r.do("answer", "answer0", first, "answer1", second).sees("You have caught up")
}

func TestUndoingTheWayOutOfALessonLeadsToTheReadersOwnSandbox(t *testing.T) {
	own := open(t, "?code=mds&field=23&n=5&k=2").Link
	if undo := open(t, own).do("go", "lesson", "breaks").press("Open in the sandbox").reply.Undo; open(t, undo).Link !=
		own {
		t.Errorf("undo leads to %s", undo)
	}
}

func TestAProblemKeepsItsHelpAndShowsASkippedAnswer(t *testing.T) {
	open(t, "?view=practice").do("answer", "answer0", "9").sees("not yet", "divide by 11")
	r := open(t, "?view=practice&code=mds&field=23&n=4&k=2&problem=7&step=2")
	working := testkit.Must(sim.Run(r.report().Scenario)).Events[3].Working
	r.sees(fmt.Sprintf("So far: d₁ = %d − %d = %d", working.Fresh[0], working.Stale[0], working.Differences[0]))
}

func TestAProblemInBytesCanBeWorkedOnScreenAndOnPaper(t *testing.T) {
	r := open(t, "?view=practice&field=256&n=6&k=4").sees("polynomial is x8+x4+x3+x2+1", "α=2").press("Calculator")
	r.do("calculate", "left", "x^7", "operation", "×", "right", "2").sees("128 × 2 = 29")
	r.do("go", "step", "2").sees("128 × 2 = 29").do("calculate", "left", "1", "operation", "÷", "right", "0")
	r.sees("divided by 0").press("Worksheet").sees("The logarithm of each number", "The powers of α")
	if r.do("go", "view", "sandbox").Parts["calculator"] != "" {
		t.Error("the calculator is in the sandbox")
	}
}

func TestChoosingMDSShowsItsSaving(t *testing.T) {
	r := open(t, "?field=256&n=6&k=4").do("settings", "code", "mds").end()
	r.sees("downloaded 8 symbols; a repair takes 24")
	r = open(t, "").do("settings", "code", "mds").press("Use GF(37), B = 12").end()
	r.sees("downloaded 4 symbols; a repair takes 12")
	open(t, "?code=mds&field=256&n=6&k=4").end().sees("a repair takes 8")
}

func TestTheRoleCardsHoldEachSharedNumberTwice(t *testing.T) {
	open(t, "?view=lessons").press("Role cards").sees("You are node 1", "You are node 4", "Multiplying in GF(11)")
	cards := strings.Split(open(t, "?view=lessons").press("Role cards").reply.Dialog, "You are node ")[1:]
	row := func(card, other int) string {
		_, rest, _ := strings.Cut(cards[card], fmt.Sprintf(">Node %d</th>", other+1))
		cells, _, _ := strings.Cut(rest, "</tr>")
		return cells
	}
	for a := range cards {
		for b := range a {
			if row(a, b) == "" || row(a, b) != row(b, a) {
				t.Errorf("node %d has %s, and node %d has %s", a+1, row(a, b), b+1, row(b, a))
			}
		}
	}
}
