package params_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"example.com/stalemate/internal/input/params"
)

type colour string

func (colour) Choices() []string { return []string{"red", "blue"} }

type Inner struct {
	Step int `param:"step"`
}

type sample struct {
	Colour colour `param:"colour,lasting"`
	Inner
	Nodes []int   `param:"nodes"`
	Check bool    `param:"check"`
	Text  *string `param:"text"`
}

func TestAStructSurvivesTheWire(t *testing.T) {
	given := sample{"red", Inner{7}, []int{3, 1}, true, new("")}
	pairs := params.Encode(given)
	if got := fmt.Sprint(pairs, params.Lasting(given)); got !=
		"[{colour red} {step 7} {nodes 3,1} {check true} {text }] [{colour red}]" {
		t.Errorf("the pairs are %s", got)
	}
	var back sample
	if err := params.Decode(params.Collect(pairs), &back); err != nil || !reflect.DeepEqual(back, given) {
		t.Errorf("got %+v, %v", back, err)
	}
}

func TestAnAbsentKeyKeepsItsFieldAndAnEmptyOneClearsIt(t *testing.T) {
	got := sample{Colour: "red", Inner: Inner{7}, Nodes: []int{9}, Check: true}
	err := params.Decode(params.Values{"step": "", "nodes": "2", "check": "false", "other": "x"}, &got)
	if want := (sample{Colour: "red", Nodes: []int{2}}); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestARefusalNamesTheKeyAndTheValue(t *testing.T) {
	for key, value := range map[string]string{"colour": "green", "step": "2147483648", "nodes": "two"} {
		err := params.Decode(params.Values{key: value}, new(sample))
		if err == nil || !strings.Contains(err.Error(), key) || !strings.Contains(err.Error(), value) {
			t.Errorf("%s=%s gives %v", key, value, err)
		}
	}
}
