package sim_test

import (
	"encoding/json"
	"errors"
	"reflect"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/ratio"
	"example.com/stalemate/core/sim"
	kit "example.com/stalemate/internal/dev/testkit"
)

// scribble changes every number that can be reached through a slice or a pointer.
func scribble(v reflect.Value) {
	switch {
	case v.Kind() == reflect.Pointer && !v.IsNil():
		scribble(v.Elem())
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		for i := range v.Len() {
			scribble(v.Index(i))
		}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			scribble(v.Field(i))
		}
	case v.CanInt():
		v.SetInt(v.Int() + 1)
	case v.CanUint():
		v.SetUint(v.Uint() + 1)
	}
}

func TestNeitherAReportNorTheGivenScenarioCanChangeATrace(t *testing.T) {
	for _, code := range sim.Codes() {
		given := kit.Must(sim.Run(sim.Scenario{Code: code, Field: 11, N: 4, K: 2})).Report().Scenario
		given.Actions = append(given.Actions, sim.Action{Do: sim.Repair, Node: 1}, sim.Action{Do: sim.Read})
		trace := kit.Must(sim.Run(given))
		contents := func() string {
			return string(kit.Must(json.Marshal([]any{
				trace.Report(), trace.Events, trace.Start, trace.Census != nil && trace.Census.Passing[0].Stale == 0,
			})))
		}
		before := contents()
		scribble(reflect.ValueOf(new(trace.Report())))
		scribble(reflect.ValueOf(&given))
		if after := contents(); after != before {
			t.Errorf("%s: the trace was\n%s\nand is\n%s", code, before, after)
		}
	}
}

func TestATraceThatWasNotRunGivesErrors(t *testing.T) {
	trace := new(sim.Trace)
	second := func(_ any, err error) error { return err }
	for i, err := range []error{
		second(trace.Coder().Encode(nil)), second(trace.Coder().Patch(0, nil, ratio.Change{})),
		second(trace.Coder().Row(0, 0)), second(trace.Coder().Read(nil, nil)),
		second(trace.Coder().Repair(0, nil, nil)),
		second(trace.Table(0, nil)), second(trace.Fork(0)),
	} {
		if err == nil {
			t.Errorf("call %d succeeds", i)
		}
	}
}

func TestRefusalsKeepTheirKinds(t *testing.T) {
	for text, kind := range map[string]error{
		`{"code":"mbr","field":12,"n":4,"k":2}`: gf.ErrNoField,
		`{"code":"mbr","field":3,"n":6,"k":3}`:  gf.ErrTooSmall,
		`{"code":"mds","field":3,"n":6,"k":3}`:  gf.ErrTooSmall,

		`{"code":"mbr","field":11,"n":3,"k":2,"psi":[[1,1],[2,2],[1,5]]}`: mbr.ErrDependent,
	} {
		if _, err := run(text); !errors.Is(err, kind) {
			t.Errorf("%s gives %v, want %v", text, err, kind)
		}
	}
}
