package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/stalemate/internal/dev/testkit"
)

const example = "../../core/sim/testdata/v1/example.json"

func stalemate(input string, arguments ...string) (status int, output, complaint string) {
	var out, errorOutput strings.Builder
	status = execute(arguments, terminal{strings.NewReader(input), &out}, &errorOutput)
	return status, out.String(), errorOutput.String()
}

func TestRunPrintsTheReportOrTheSteps(t *testing.T) {
	report := testkit.Must(os.ReadFile(strings.Replace(example, ".json", ".report", 1)))
	scenario := testkit.Must(os.ReadFile(example))
	for _, arguments := range [][]string{
		{"run", "--json", example}, {"run", example, "--json"}, {"run", "--json", "-"},
	} {
		if status, output, _ := stalemate(string(scenario), arguments...); status != 0 ||
			strings.TrimSpace(output) != strings.TrimSpace(string(report)) {
			t.Errorf("%v exited %d with %s", arguments, status, output)
		}
	}
	if _, output, _ := stalemate("", "run", example); !strings.Contains(output, "d₂ / d₁ = 6 / 10 = 5") {
		t.Errorf("the steps are %s", output)
	}
}

func TestRenderDrawsTheStepAskedFor(t *testing.T) {
	file := filepath.Join(t.TempDir(), "step.svg")
	if status, _, complaint := stalemate("", "render", "--step", "8", "--theme", "dark", "--width", "700", "-o", file,
		example); status != 0 {
		t.Fatal(complaint)
	}
	var svg struct {
		Width string   `xml:"width,attr"`
		Texts []string `xml:"text"`
	}
	testkit.Check(xml.Unmarshal(testkit.Must(os.ReadFile(file)), &svg))
	if svg.Width != "700" || !strings.Contains(strings.Join(svg.Texts, "|"), "6 / 10 = 5, the slot of a") {
		t.Errorf("drew %+v", svg)
	}
}

func TestBadInputExits2WithOneMessage(t *testing.T) {
	own := filepath.Join(t.TempDir(), "own.json")
	testkit.Check(os.WriteFile(own, testkit.Must(os.ReadFile(example)), 0o644))
	for want, arguments := range map[string][]string{
		"name a command": {}, `no command "walk"`: {"walk"}, "needs a scenario": {"run"},
		"one file": {"run", "a", "b"}, "lists the flags": {"run", "--yaml", "-"},
		"no such file": {"run", "absent.json"}, "GF(11)": {"run", "-"}, "cut off": {"run", "index.html#v=1&s=pcoa"},
		"light or dark": {"render", "--theme", "red", example},
		`"step"`:        {"render", "--step", "last", example}, "scenario itself": {"render", "-o", own, own},
		"make dist": {"serve", t.TempDir()},
	} {
		status, output, complaint := stalemate(`{"code":"mbr","field":12,"n":4,"k":2}`, arguments...)
		if status != 2 || output != "" || strings.Count(complaint, "\n") != 1 || !strings.Contains(complaint, want) {
			t.Errorf("%v exited %d with %q and %q, want %q", arguments, status, output, complaint, want)
		}
	}
}
