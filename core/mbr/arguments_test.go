package mbr_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/ratio"
	kit "example.com/stalemate/internal/dev/testkit"
)

func TestACodeTellsItsShape(t *testing.T) {
	if code := example(); code.N() != 4 || code.K() != 2 || code.Field().Order() != 11 {
		t.Errorf("(%d,%d) in %v", code.N(), code.K(), code.Field())
	}
}

func TestStoresAndAnswersAreNotTakenForEachOther(t *testing.T) {
	code := example()
	stores := kit.Must(code.Encode(exampleMessage))
	_, err := code.ReadStores([]int{0, 1}, gf.Matrix{stores[0], stores[1][:2]})
	if err == nil || !strings.Contains(err.Error(), "stores[1] must have length 3, not 2") {
		t.Errorf("a short store gives %v", err)
	}
	if _, err := code.ReadAnswers([]int{0, 1}, stores[:2]); err == nil {
		t.Error("a whole store passes for an answer")
	}
}

func TestAResultSaysWhetherItsTableWorks(t *testing.T) {
	code := example()
	old, fresh := kit.Must(code.Encode(exampleMessage)), kit.Must(code.Encode([]gf.Elem{2, 7, 1, 8, 4}))
	if got := update(code, old, fresh, 1, []int{0, 3}); got.Outcome != ratio.Current || got.TableWorks {
		t.Errorf("an unseen change gives %+v", got)
	}
	crowded := find(256, 6, 4, 20)
	stores := kit.Must(crowded.Encode(nil))
	if update(crowded, stores, stores, 5, []int{0, 1}).TableWorks {
		t.Error("280 symbols have a slot each in GF(256)")
	}
}

func TestRefusalsUseTheCallersNumbering(t *testing.T) {
	for want, psi := range map[string]gf.Matrix{
		"nodes [0 1] could not read":               {{1, 1, 1}, {2, 2, 3}, {1, 5, 9}, {1, 6, 5}},
		"node 3 could not be repaired":             {{1, 1, 0}, {1, 2, 0}, {1, 3, 0}, {1, 4, 5}},
		"psi[2][1] is 11, which is outside GF(11)": {{3, 1, 10}, {4, 8, 8}, {1, 11, 9}, {1, 6, 5}},
		"psi[3] must have length 3, not 2":         {{3, 1, 10}, {4, 8, 8}, {1, 5, 9}, {1, 6}},
	} {
		_, err := mbr.New(kit.Field(11), 2, psi, nil)
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), `"`) {
			t.Errorf("got %v, want %s", err, want)
		}
		_, typed := errors.AsType[*mbr.DependentError](err)
		if dependent := strings.Contains(want, "could not"); typed != dependent ||
			errors.Is(err, mbr.ErrDependent) != typed {
			t.Errorf("%v has the type %T", err, err)
		}
	}
}

func TestACodeSharesNothingWithItsCaller(t *testing.T) {
	psi, eta := examplePsi.Clone(), gf.Matrix{{1}, {2}, {3}, {4}}
	codes := []*mbr.Code{
		kit.Must(mbr.New(kit.Field(11), 2, psi, eta)),
		kit.Must(mbr.Find(kit.Field(11), 4, 2, 1, mbr.Search{Psi: psi, Eta: eta})),
	}
	psi[0][0], eta[0][0] = 9, 9
	for _, code := range codes {
		code.Psi()[0][1], code.Eta()[0][0] = 9, 9
		if !slices.Equal(code.Psi()[0], examplePsi[0]) || code.Eta()[0][0] != 1 {
			t.Errorf("the code has become %v, %v", code.Psi(), code.Eta())
		}
	}
}
