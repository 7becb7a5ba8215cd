package sim

import (
	"math/rand/v2"
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/check"
	"example.com/stalemate/core/mbr"
	"example.com/stalemate/core/mds"
	"example.com/stalemate/internal/atlas"
	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/text/wording"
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
	wanted = s.Symbols
	if wanted == 0 {
		wanted = len(s.Message)
	}
	shape := costs.Shape{MDS: s.Code == MDS, N: s.N, K: s.K}
	if wanted == 0 {
		wanted, _ = shape.Pad(1)
	}
	if !shape.Allows(wanted) {
		return 0, wording.Fail("error.limit.symbols", wanted, shape.Most(), costs.MaxSymbols, costs.MaxNodeSize)
	}
	s.Version, s.Polynomial = Version, t.Field.Polynomial()
	s.Symbols, t.NodeSize = shape.Pad(wanted)
	return wanted, check.First(t.fillMessage(wanted), t.rehearse())
}

func (s *Scenario) checkSettings() error {
	switch {
	case s.Version < 0 || s.Version > Version:
		return wording.Fail("error.version", s.Version, Version)
	case s.Code != MBR && s.Code != MDS:
		return wording.Fail("error.code", wording.Quote(string(s.Code)))
	case s.N > costs.MaxNodes:
		return wording.Fail("error.limit.nodes", s.N, costs.MaxNodes)
	case s.Code == MBR && s.N < 3:
		return wording.Fail("error.mbr.n", s.N)
	case s.K < 1 || s.K >= s.N:
		return wording.Fail("error.code.k", s.K, s.N)
	case s.Effort < 0 || s.Effort > costs.MaxEffort:
		return wording.Fail("error.limit.effort", s.Effort, costs.MaxEffort)
	case s.Code == MBR && (s.X != nil || s.Y != nil):
		return wording.Fail("error.code.keys", "x", "y", MDS)
	case s.Code == MDS && (s.Psi != nil || s.Eta != nil):
		return wording.Fail("error.code.keys", "psi", "eta", MBR)
	}
	return nil
}

func (s *Scenario) field() (*gf.Field, error) {
	if s.Polynomial != 0 {
		return gf.NewWithPolynomial(s.Field, s.Polynomial)
	}
	return gf.New(s.Field)
}

func (t *Trace) fillMessage(wanted int) error {
	s := &t.Scenario
	if len(s.Message) > s.Symbols {
		return wording.Fail("error.message.long", len(s.Message), s.Symbols)
	}
	if err := t.checkElements("message", s.Message...); err != nil {
		return err
	}
	message := make([]gf.Elem, s.Symbols)
	if copy(message, s.Message); s.Message == nil {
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
	return wording.Fail("error.in", key, wording.Fail("error.element.outside", slices.Max(values), t.Field, t.Field.Order()-1))
}

func (t *Trace) findMDS() (err error) {
	s := &t.Scenario
	if t.MDS, err = mds.NewWithPoints(t.Field, s.N, s.K, t.NodeSize, s.X, s.Y); err == nil {
		s.X, s.Y = t.MDS.Points()
	}
	return err
}

func (t *Trace) findMBR(progress func(float64) bool) (err error) {
	s := &t.Scenario
	stripes := t.NodeSize / (s.N - 1)
	search := mbr.Search{Seed: s.Seed, Effort: s.Effort, Psi: s.Psi, Eta: s.Eta, Progress: progress}
	// The atlas has codes that take far more than the default effort to find.
	if known, ok := atlas.Lookup(s.N, s.K); ok && s.Psi == nil && stripes == 1 && known.Field == s.Field {
		if conway, _ := gf.New(s.Field); conway.Polynomial() == s.Polynomial {
			search.Psi = known.Psi
		}
	}
	if t.MBR, err = mbr.Find(t.Field, s.N, s.K, stripes, search); err == nil {
		s.Psi, s.Eta, t.Census = t.MBR.Psi(), t.MBR.Eta(), new(t.MBR.Census())
	}
	return err
}

// defaultStory lets one node miss one change. It prefers the last node and the
// lowest helpers, among the choices that work.
func (t *Trace) defaultStory(wanted int) []Action {
	s := &t.Scenario
	random := rand.New(rand.NewPCG(s.Seed, storyStream))
	symbol := random.IntN(wanted)
	value := t.Field.Add(s.Message[symbol], gf.Elem(1+random.Uint64N(s.Field-1)))
	if t.Census == nil || t.Census.Working == 0 {
		return story(s.N, nil, symbol+1, value)
	}
	choice := slices.MaxFunc(t.Census.Passing, func(a, b mbr.Choice) int { return a.Stale - b.Stale })
	return story(choice.Stale+1, []int{choice.Helpers[0] + 1, choice.Helpers[1] + 1}, symbol+1, value)
}
