package app_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/lessons"
	"example.com/stalemate/internal/dev/testkit"
)

// rightAnswers tries every answer to a page's question, and returns those that are accepted.
func rightAnswers(r *reader, page lessons.Page) (right []string) {
	answers := page.Choices
	if answers == nil {
		answers = strings.Fields("0 1 2 3 4 5 6 7 8 9 10")
	}
	for _, answer := range answers {
		if strings.Contains(r.do("answer", "answer", answer).text(), "✓ Yes.") {
			right = append(right, answer)
		} else {
			r.sees("Not quite.")
		}
	}
	return right
}

func TestEveryLessonPlaysThroughWithOneRightAnswerToEachQuestion(t *testing.T) {
	want := map[string][]string{
		"stale": {"1"}, "ratio": {"5", "a", "7"}, "bound": {"true"}, "mds": {"4"}, "breaks": {"ambiguous", "false"},
		"further": {"4"},
	}
	r := open(t, "?view=lessons")
	for _, lesson := range lessons.All() {
		r.send(r.After)
		var answers []string
		for i, page := range lesson.Pages {
			r.do("go", "step", strconv.Itoa(i+1))
			if !strings.Contains(r.Link, "lesson="+lesson.ID) {
				t.Fatalf("lesson %s is at %s", lesson.ID, r.Link)
			}
			if page.Ask != "" {
				answers = append(answers, rightAnswers(r, page)...)
			}
			open(t, r.Link).send(r.Before)
		}
		if !slices.Equal(answers, want[lesson.ID]) {
			t.Errorf("lesson %s accepts %q, want %q", lesson.ID, answers, want[lesson.ID])
		}
	}
	r.send(r.After).sees("Problem 1")
}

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

func TestALessonTakesAnyWayToWriteItsAnswer(t *testing.T) {
	for _, answer := range []string{"5", "0x5", "-6", " 05 "} {
		open(t, "?lesson=ratio&step=5").do("answer", "answer", answer).sees("✓ Yes.")
	}
}

func TestUndoingTheWayOutOfALessonLeadsToTheReadersOwnSandbox(t *testing.T) {
	own := open(t, "?code=mds&field=23&n=5&k=2").Link
	if undo := open(t, own).do("go", "lesson", "breaks").press("Open in the sandbox").reply.Undo; open(t, undo).Link !=
		own {
		t.Errorf("undo leads to %s", undo)
	}
}
