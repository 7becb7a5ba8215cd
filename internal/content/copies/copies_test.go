package copies_test

import (
	"testing"

	"example.com/stalemate/internal/content/copies"
	"example.com/stalemate/internal/dev/testkit"
)

func TestMixturesSurviveAnyTwoLossesAndCopiesOnlySome(t *testing.T) {
	for set := range 1 << copies.Nodes {
		var lost []int
		for node := range copies.Nodes {
			if set>>node&1 == 1 {
				lost = append(lost, node+1)
			}
		}
		word := testkit.Must(copies.New("zy", lost))
		mixed, copied := []byte("??"), []byte("??")
		if len(lost) <= 2 {
			mixed = []byte("ZY")
		}
		for letter, holders := range []int{0b0011, 0b1100} {
			if set&holders != holders {
				copied[letter] = "ZY"[letter]
			}
		}
		got := copies.Spell(word.Read(copies.Mixtures)...) + copies.Spell(word.Read(copies.Copies)...)
		if want := string(mixed) + string(copied); got != want {
			t.Errorf("without %v: read %s, want %s", lost, got, want)
		}
	}
}
