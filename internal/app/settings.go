package app

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/input/lenient"
	"example.com/stalemate/internal/input/link"
	"example.com/stalemate/internal/text/document"
)

// settings returns what the controls show.
func (s *Session) settings() map[string]string {
	scenario := s.trace.Scenario
	return map[string]string{
		"code": string(scenario.Code), "field": gf.Name(scenario.Field), "n": strconv.Itoa(scenario.N), "k": strconv.Itoa(scenario.K),
		"symbols": strconv.Itoa(scenario.Symbols), "notation": cmp.Or(s.view["notation"], notations[0]),
	}
}

// configure makes a new scene from the settings given and, for the rest, the current ones.
func (s *Session) configure(request Request, _ *Reply) error {
	current, settings := s.trace.Scenario, s.settings()
	settings["seed"] = strconv.FormatUint(current.Seed, 10)
	maps.Copy(settings, request.Command)
	// A B that was only the least for the old shape is not the reader's wish.
	if least, _ := s.tell(s.place).Shape().Pad(1); settings["symbols"] == strconv.Itoa(least) && current.Symbols == least {
		settings["symbols"] = ""
	}
	_, given := settings["polynomial"]
	if q, _ := gf.ParseOrder(settings["field"]); !given && q == current.Field && current.Polynomial != 0 {
		settings["polynomial"] = strconv.FormatUint(current.Polynomial, 10)
	}
	view := keep(s.view, "view", "notation", "bound", "problem")
	maps.Copy(view, keep(request.Command, "function", "with"))
	return s.applySettings(settings, view)
}

func (s *Session) applySettings(settings, view map[string]string) error {
	settings = keep(settings, link.SettingKeys...)
	text, err := json.Marshal(settings)
	if err != nil {
		return err
	}
	scenario, err := sim.Parse(text)
	if err == nil {
		err = s.start(scenario, view)
	}
	if err != nil {
		return offered{err, s.nearestSettings(settings)}
	}
	return nil
}

// wish is a set of settings as numbers, which may not work.
type wish struct {
	costs.Shape
	q       uint64
	symbols int // 0 for the least
}

func (s *Session) readWish(settings map[string]string) wish {
	number := func(key string, otherwise int) int {
		if n, ok := lenient.Number(settings[key]); ok {
			return int(min(n, 1<<20))
		}
		return otherwise
	}
	current := s.trace.Scenario
	w := wish{Shape: costs.Shape{MDS: lenient.Word(settings["code"]) == string(sim.MDS), N: number("n", current.N), K: number("k", current.K)}, symbols: number("symbols", 0)}
	var err error
	if w.q, err = gf.ParseOrder(settings["field"]); err != nil {
		w.q = current.Field
	}
	return w
}

// mended returns the nearest settings that work, moving as little as it can.
func (w wish) mended() wish {
	leastNodes := 3
	if w.MDS {
		leastNodes = 2
	}
	w.N = min(max(w.N, leastNodes), costs.MaxNodes)
	w.K = min(max(w.K, 1), w.N-1)
	if !w.Allows(w.symbols) {
		w.symbols = min(w.symbols, w.Most())
	}
	if _, nodeSize := w.Pad(w.symbols); w.MDS {
		w.q = max(w.q, uint64((w.N+w.K)*nodeSize-1))
	}
	w.q = gf.AtLeast(w.q)
	for !w.MDS && !mbr.Fits(w.q, w.N, w.K) {
		w.q = gf.AtLeast(w.q + 1)
	}
	return w
}

func (w wish) command() document.Command {
	code, symbols := sim.MBR, ""
	if w.MDS {
		code = sim.MDS
	}
	if w.symbols > 0 {
		symbols = strconv.Itoa(w.symbols)
	}
	return document.Do("settings", "code", string(code), "field", gf.Name(w.q), "polynomial", "", "n", strconv.Itoa(w.N), "k", strconv.Itoa(w.K), "symbols", symbols)
}

// nearestSettings offers the ways to mend settings that were refused.
func (s *Session) nearestSettings(settings map[string]string) document.Buttons {
	w := s.readWish(settings)
	lower, moreNodes := w, w
	lower.q, moreNodes.N = gf.AtMost(w.q), max(w.N, w.K+1)
	candidates := []wish{lower.mended(), w.mended(), moreNodes.mended()}
	if fewer := lower.mended(); w.MDS && fewer.q > lower.q {
		if fewer.q, fewer.symbols = lower.q, int(lower.q+1)/(fewer.N+fewer.K)*fewer.K; fewer.symbols >= 2*fewer.K {
			candidates = append(candidates, fewer)
		}
	}
	var ways document.Buttons
	for i, candidate := range candidates {
		if !slices.Contains(candidates[:i], candidate) {
			ways = append(ways, s.button(candidate.command(), "offer.use", candidate.differences(w)))
		}
	}
	return ways
}

// differences names what w changes, or all of it if the fault lay elsewhere.
func (w wish) differences(from wish) string {
	var changed []string
	note := func(differs bool, text string) {
		if differs || w == from {
			changed = append(changed, text)
		}
	}
	note(w.q != from.q, gf.Name(w.q))
	note(w.N != from.N, "n = "+strconv.Itoa(w.N))
	note(w.K != from.K, "k = "+strconv.Itoa(w.K))
	if w.symbols != from.symbols {
		note(true, "B = "+strconv.Itoa(w.symbols))
	}
	return strings.Join(changed, ", ")
}
