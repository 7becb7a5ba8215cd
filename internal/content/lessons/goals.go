package lessons

import (
	"slices"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/content/story"
)

// goals says of each challenge whether a story has met it.
func goals(m *story.Moment, target ratio.Change) map[string]any {
	count := func(matches func(e sim.Event) bool) (times int) {
		for _, e := range m.Trace.Events {
			if matches(e) {
				times++
			}
		}
		return times
	}
	caughtUp := func(e sim.Event) bool {
		return e.Action.Do == sim.Update && e.Correct && e.Working.Outcome == ratio.Patched
	}
	return map[string]any{
		"found": count(caughtUp) > 0, "found-twice": count(caughtUp) > 1 && isAllWell(m.Now) && wereTwoAway(m.Trace),
		"repaired": count(func(e sim.Event) bool {
			return e.Action.Do == sim.Repair && e.Correct && wasStale(e.Before, e.Action.Node-1)
		}) > 0,
		"fooled": count(func(e sim.Event) bool {
			return e.Action.Do == sim.Update && !e.Correct && e.Working.Outcome == ratio.Patched
		}) > 0,
		"found-two": count(func(e sim.Event) bool { return caughtUp(e) && len(e.Working.Changes) == 2 }) > 0,
		"on-target": count(func(e sim.Event) bool {
			return caughtUp(e) && slices.Equal(e.Working.Changes, []ratio.Change{target})
		}) > 0,
	}
}

func wasStale(state sim.State, node int) bool {
	return !slices.Equal(state.Stores[node], state.Truth[node])
}

func isAllWell(state sim.State) bool {
	for node, status := range state.Status {
		if status != sim.Serving || wasStale(state, node) {
			return false
		}
	}
	return true
}

// wereTwoAway reports whether two nodes missed the same write.
func wereTwoAway(trace *sim.Trace) bool {
	return slices.ContainsFunc(trace.Events, func(e sim.Event) bool {
		absent := slices.DeleteFunc(slices.Clone(e.After.Status), func(s sim.Status) bool { return s == sim.Serving })
		return e.Action.Do == sim.Write && len(absent) > 1
	})
}
