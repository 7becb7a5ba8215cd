package practice_test

import (
	"strconv"
	"strings"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/practice"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/text/wording"
)

func problem(code sim.Scenario, seed uint64, notation gf.Notation) *practice.Problem {
	complete := testkit.Must(sim.Run(code)).Scenario
	return testkit.Must(practice.New(story.New(testkit.Must(practice.Generate(complete, seed)), wording.English(),
		notation)))
}

func TestEachBlankAcceptsTheEnginesValueAndNoOther(t *testing.T) {
	for _, code := range []sim.Scenario{
		sim.Example(), {Code: sim.MDS, Field: 16, N: 4, K: 2}, {Code: sim.MBR, Field: 27, N: 4, K: 2},
	} {
		for seed := range uint64(12) {
			p := problem(code, seed+1, []gf.Notation{gf.Integer, gf.Hex, gf.Polynomial, gf.Power}[seed%4])
			f, d, change := p.Field, p.Working.Differences, p.Missed(p.Focus)[0]
			ratio, _ := f.Div(d[1], d[0])
			want := map[int]gf.Elem{0: d[0], 1: d[1], 2: ratio, 4: change.Delta}
			for part, answer := range want {
				blank := p.Parts[part].Blanks[0]
				for value := range gf.Elem(f.Order()) {
					for _, text := range []string{strconv.Itoa(int(value)), p.Elem(value)} {
						if hint := blank.Check(text); (hint == "") != (value == answer) {
							t.Fatalf("%v, seed %d, %s = %s: %q", f, seed, blank.Label, text, hint)
						}
					}
				}
			}
			if hint := p.Parts[3].Blanks[0].Check(strings.ToUpper(p.Symbol(change.Symbol))); hint != "" || !p.Correct {
				t.Fatalf("%v, seed %d: %q", f, seed, hint)
			}
		}
	}
}

// Problem 1 of the example has d₁ = 2 and d₂ = 4 − 5 = 10, so the ratio is 5.
func TestTheUsualSlipsHaveHintsOfTheirOwn(t *testing.T) {
	p := problem(sim.Example(), 1, gf.Integer)
	for _, slip := range []struct {
		part         int
		answer, hint string
	}{
		{1, "1", "sign"}, {1, "5", "on the way"}, {1, "21", "keep the remainder"}, {1, "", "Type an answer"},
		{2, "9", "upside down"}, {2, "0.2", "plain numbers"}, {2, "3", "once more"},
	} {
		if hint := p.Parts[slip.part].Blanks[0].Check(slip.answer); !strings.Contains(hint, slip.hint) {
			t.Errorf("%+v got %q", slip, hint)
		}
	}
}

func TestOnlyTheChangedSymbolAndThePatchedValuesAreAccepted(t *testing.T) {
	for _, code := range []sim.Scenario{sim.Example(), {Code: sim.MDS, Field: 16, N: 4, K: 2}} {
		for seed := range uint64(12) {
			p := problem(code, seed+1, gf.Integer)
			for j := range p.Symbols + 1 {
				if hint := p.Parts[3].Blanks[0].Check(p.Symbol(j)); (hint == "") != (j == p.Missed(p.Focus)[0].Symbol) {
					t.Fatalf("seed %d, symbol %s: %q", seed, p.Symbol(j), hint)
				}
			}
			due := p.Now.Truth[p.Focus]
			places := story.Differing(p.Before.Stores[p.Focus], due)
			if len(p.Parts[5].Blanks) != min(len(places), 2) {
				t.Fatalf("seed %d: %d blanks for the places %v", seed, len(p.Parts[5].Blanks), places)
			}
			for i, blank := range p.Parts[5].Blanks {
				for value := range gf.Elem(code.Field) {
					if hint := blank.Check(p.Elem(value)); (hint == "") != (value == due[places[i]]) {
						t.Fatalf("seed %d, %s = %d: %q", seed, blank.Label, value, hint)
					}
				}
			}
		}
	}
}
