package app_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/dev/testkit"
)

const largerNodes = "?view=traffic&code=edge&field=256&n=9&k=6&symbols=198"

func (r *reader) report() (report sim.Report) {
	testkit.Check(json.Unmarshal([]byte(r.do("export", "format", "report").reply.File.Text), &report))
	return report
}

func TestTheTrafficsTotalsAreThoseOfItsReport(t *testing.T) {
	for _, address := range []string{
		largerNodes + "&step=20", largerNodes + "&writes=3&unchecked=true&step=33",
		largerNodes + "&tolerate=2&extra=2,2&repairs=304&step=9",
		"?view=traffic&code=mds&field=256&n=5&k=2&symbols=40&writes=10&step=33",
		"?view=traffic&field=256&n=5&k=2&symbols=21&step=33",
	} {
		r := open(t, address)
		report := r.report()
		s := report.Scenario
		repair := len(slices.Concat(testkit.Must(testkit.Must(sim.Run(s)).Fork(0,
			sim.Action{Do: sim.Repair, Node: 1})).Events[0].Downloads...))
		var moved, outages, writes, wrong int
		for _, result := range report.Results {
			moved += len(slices.Concat(result.Downloads...))
			switch result.Do {
			case sim.Write:
				writes++
			case sim.Update:
				outages++
				if !*result.Correct && (result.Outcome == ratio.Patched || result.Outcome == ratio.Current) {
					wrong++
				}
			}
		}
		logged := math.Round(float64(writes) * math.Log2(float64(s.Symbols*255+1)) / 8)
		r.sees(fmt.Sprintf("Always repairing%dUpdating first%dWith a log%gSilently wrong%d", outages*repair, moved,
			logged, wrong))
		if outages != r.Step-1 {
			t.Errorf("%s: step %d has %d outages", address, r.Step, outages)
		}
	}
}

func TestTrafficShowsWhereTheMethodPaysAndWhereItStops(t *testing.T) {
	open(t, largerNodes).sees("An attempt downloads 3 symbols, and a repair 48",
		"under 93%").end().sees("It pays so far")
	open(t, largerNodes+"&writes=0").end().sees("with 0 of 32 outages")
	open(t, largerNodes+"&writes=10").end().sees("It does not pay", "32 of 32")
	open(t, largerNodes+"&writes=2&unchecked=true").end().sees("left a node wrong")
	r := open(t, "").do("go", "view", "traffic")
	if !r.reply.Play {
		t.Error("it does not run by itself")
	}
	r.sees("it can never pay").press("Use larger nodes").sees("a repair 48")
}

func TestMeddlingChangesItsOwnOutageAndCanBeUndone(t *testing.T) {
	r := open(t, largerNodes+"&writes=0&step=6")
	before := r.Link
	if undo := r.press("Slip in").sees("missed 1 write,").reply.Undo; undo != before {
		t.Errorf("undo leads to %s", undo)
	}
	r.press("Slip in").sees("needed a repair").click("Repair node 2, ✓ current")
	open(t, r.Link).sees("Updating first111").end().sees("with 1 of 32 outages")
}
