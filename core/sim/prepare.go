package sim

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/check"
	"example.com/stalemate/core/mbr"
)

// Streams of the seed, so that giving one thing does not change how another is drawn.
const (
	messageStream = 1 + iota
	storyStream
)

// prepare checks all that is quick to check, and fills in the sizes and the
// message. It returns the B that was wanted, before padding.
func (t *Trace) prepare() (wanted int, err error) {
	s := &t.Scenario
	if err := s.checkSettings(); err != nil {
		return 0, err
	}
	if t.Field, err = s.field(); err != nil {
		return 0, err
	}
	if err := s.takeData(); err != nil {
		return 0, err
	}
	wanted = s.Symbols
	if wanted == 0 {
		wanted = len(s.Message)
	}
	shape := s.Shape()
	if wanted == 0 {
		wanted, _ = shape.Pad(1)
	}
	if !shape.Allows(wanted) {
		return 0, &SettingError{Cause: SymbolsOutOfRange, Shape: shape, Got: wanted}
	}
	s.Version, s.Polynomial = Version, t.Field.Polynomial()
	s.Symbols, t.NodeSize = shape.Pad(wanted)
	return wanted, check.First(t.fillMessage(wanted), t.rehearse())
}

func (s *Scenario) checkSettings() error {
	if s.Version < 0 || s.Version > Version {
		return &SettingError{Cause: UnknownVersion, Got: s.Version}
	}
	if err := s.Shape().Check(); err != nil {
		return err
	}
	if s.Effort < 0 || s.Effort > MaxEffort {
		return &SettingError{Cause: EffortOutOfRange, Shape: s.Shape(), Got: s.Effort}
	}
	return nil
}

func (s *Scenario) refuse(cause Cause) error { return &SettingError{Cause: cause, Shape: s.Shape()} }

func (s *Scenario) field() (*gf.Field, error) {
	if s.Polynomial != 0 {
		return gf.NewWithPolynomial(s.Field, s.Polynomial)
	}
	return gf.New(s.Field)
}

func (t *Trace) fillMessage(wanted int) error {
	s := &t.Scenario
	if len(s.Message) > s.Symbols {
		return &SettingError{Cause: MessageTooLong, Shape: s.Shape(), Symbols: s.Symbols, Got: len(s.Message)}
	}
	if err := t.checkElements("message", s.Message...); err != nil {
		return err
	}
	message := make([]gf.Elem, s.Symbols)
	copy(message, s.Message)
	if s.Message == nil {
		random := rand.New(rand.NewPCG(s.Seed, messageStream))
		for i := range wanted {
			message[i] = gf.Elem(random.Uint64N(s.Field))
		}
	}
	s.Message = message
	return nil
}

func (t *Trace) checkElements(key string, values ...gf.Elem) error {
	if t.Field.Contains(values...) {
		return nil
	}
	text := strconv.FormatUint(uint64(slices.Max(values)), 10)
	return &KeyError{key, &gf.ElementError{Cause: gf.OutsideField, Text: text, Field: t.Field}}
}

// defaultStory lets one node miss one change. It prefers the last node and the
// lowest helpers, among the choices that work.
func (t *Trace) defaultStory(wanted int) []Action {
	s := &t.Scenario
	random := rand.New(rand.NewPCG(s.Seed, storyStream))
	symbol := random.IntN(wanted)
	value := t.Field.Add(s.Message[symbol], gf.Elem(1+random.Uint64N(s.Field-1)))
	if s.Text != "" {
		symbol, value = s.changeOfCase(random)
	}
	if t.Census == nil || t.Census.Working == 0 {
		return missOneWrite(s.N, nil, symbol+1, value)
	}
	choice := slices.MaxFunc(t.Census.Passing, func(a, b mbr.Choice) int { return a.Stale - b.Stale })
	return missOneWrite(choice.Stale+1, []int{choice.Helpers[0] + 1, choice.Helpers[1] + 1}, symbol+1, value)
}
