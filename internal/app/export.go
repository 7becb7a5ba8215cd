package app

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/draw/scene"
	"example.com/stalemate/internal/draw/svg"
	"example.com/stalemate/internal/text/document"
	"example.com/stalemate/internal/text/wording"
)

// File is something for the reader to take away.
type File struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Text string `json:"text"`
}

// export makes a file of what is shown: in a lesson or a problem, of that scene.
func (s *Session) export(request Request, reply *Reply) error {
	sc, err := s.screen(s.place)
	if err != nil {
		return err
	}
	tale := s.tell(s.place)
	if sc.moment != nil {
		tale = sc.moment.Story
	}
	switch format := request.Command["format"]; format {
	case "scenario":
		reply.File = &File{"stalemate.json", "application/json", scenarioFile(tale.Trace.Scenario)}
	case "report":
		report, _ := json.Marshal(tale.Trace.Report())
		reply.File = &File{"stalemate-report.json", "application/json", string(report) + "\n"}
	case "svg":
		reply.File = &File{"stalemate.svg", "image/svg+xml", svg.File(exported(sc, cmp.Or(request.Size, scene.Default)), themeOf(request.Command["theme"]))}
	case "text":
		reply.File = &File{"stalemate.txt", "text/plain", tale.Worked().Text()}
	case "markdown":
		reply.File = &File{"stalemate.md", "text/markdown", worked(tale).Markdown()}
	case "latex":
		reply.File = &File{"stalemate.tex", "application/x-tex", worked(tale).LaTeX()}
	default:
		return wording.Fail("error.command", wording.Quote(format))
	}
	return nil
}

// exported draws a screen without the room and the hints that its buttons need.
func exported(sc screen, size scene.Size) picture.Picture {
	if sc.moment != nil {
		return scene.Cluster(sc.moment, false)(size)
	}
	return sc.scene(size)
}

func themeOf(name string) picture.Theme {
	if name == "dark" {
		return picture.Dark
	}
	return picture.Light
}

func worked(tale *story.Story) document.Doc {
	return slices.Concat(tale.Worked(), document.Doc{tale.Aside("credit")})
}

// scenarioFile puts each action and each row on a line of its own, for people to edit.
func scenarioFile(scenario sim.Scenario) string {
	text, _ := json.Marshal(scenario)
	for _, key := range []string{"message", "psi", "eta", "x", "y", "actions"} {
		text = bytes.Replace(text, []byte(`,"`+key+`":`), []byte(",\n \""+key+`":`), 1)
	}
	return string(bytes.ReplaceAll(text, []byte(`{"do"`), []byte("\n  {\"do\""))) + "\n"
}
