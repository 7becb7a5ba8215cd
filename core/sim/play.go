package sim

import (
	"slices"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/ratio"
)

// play returns the event that the action makes at the end of the trace.
func (t *Trace) play(action Action) (Event, error) {
	before := t.Start
	if len(t.Events) > 0 {
		before = t.Events[len(t.Events)-1].After
	}
	action, err := t.admit(len(t.Events), action, before.Status)
	if err != nil {
		return Event{}, err
	}
	e := Event{Action: action, Before: before, After: before}
	e.After.Stores, e.After.Status = slices.Clone(before.Stores), slices.Clone(before.Status)
	switch action.Do {
	case Offline, Online:
		e.After.Status[action.Node-1] = statusAfter(action.Do)
	case Write:
		err = t.write(&e)
	case Update:
		err = t.update(&e)
	case Repair:
		err = t.repair(&e)
	case Read:
		err = t.read(&e)
	}
	return e, err
}

func (t *Trace) write(e *Event) (err error) {
	symbol, after := e.Action.Symbol-1, &e.After
	change := ratio.Change{Symbol: symbol, Delta: t.Field.Sub(e.Action.Value, after.Message[symbol])}
	after.Message, after.Truth = slices.Clone(after.Message), slices.Clone(after.Truth)
	after.Message[symbol] = e.Action.Value
	for node := 0; node < len(after.Status) && err == nil; node++ {
		current := slices.Equal(after.Stores[node], after.Truth[node])
		after.Truth[node], err = t.Coder().Patch(node, after.Truth[node], change)
		switch {
		case after.Status[node] != Serving:
		case current:
			after.Stores[node] = after.Truth[node]
		default:
			after.Stores[node], err = t.Coder().Patch(node, after.Stores[node], change)
		}
	}
	return err
}

func (t *Trace) update(e *Event) (err error) {
	if t.MBR != nil {
		e.Working, err = t.updateMBR(e)
	} else {
		e.Working, err = t.updateMDS(e)
	}
	outcome := e.Working.Outcome
	e.settle(e.Working.Store, outcome == ratio.Current || outcome == ratio.Patched)
	return err
}

func (t *Trace) updateMBR(e *Event) (ratio.Result, error) {
	stale := e.Action.Node - 1
	helpers, err := e.ask(func(_, helper int, store []gf.Elem) ([]gf.Elem, error) {
		answer, err := t.MBR.Answer(helper, store, stale)
		return []gf.Elem{answer}, err
	})
	if err != nil {
		return ratio.Result{}, err
	}
	return t.MBR.Update(stale, e.Before.Stores[stale], helpers, slices.Concat(e.Downloads...))
}

func (t *Trace) updateMDS(e *Event) (ratio.Result, error) {
	stale := e.Action.Node - 1
	queries, err := t.MDS.Queries(stale, e.helpers(), e.Action.rows())
	if err != nil {
		return ratio.Result{}, err
	}
	if _, err := e.ask(func(i, _ int, store []gf.Elem) ([]gf.Elem, error) {
		return t.MDS.Answer(store, queries[i])
	}); err != nil {
		return ratio.Result{}, err
	}
	return t.MDS.Update(stale, e.Before.Stores[stale], e.Downloads)
}

func (t *Trace) repair(e *Event) error {
	lost := e.Action.Node - 1
	helpers, err := e.ask(func(_, helper int, store []gf.Elem) ([]gf.Elem, error) {
		if t.MBR != nil {
			return t.MBR.RepairAnswer(helper, store, lost)
		}
		return store, nil
	})
	if err != nil {
		return err
	}
	store, err := t.Coder().Repair(lost, helpers, e.Downloads)
	e.settle(store, true)
	return err
}

func (t *Trace) read(e *Event) error {
	helpers, err := e.ask(func(_, helper int, store []gf.Elem) ([]gf.Elem, error) {
		if t.MBR != nil {
			return t.MBR.ReadAnswer(helper, store, e.helpers())
		}
		return store, nil
	})
	if err != nil {
		return err
	}
	e.Message, err = t.Coder().Read(helpers, e.Downloads)
	e.Correct = slices.Equal(e.Message, e.After.Message)
	return err
}

// helpers returns the action's helpers, counted from 0.
func (e *Event) helpers() []int {
	helpers := make([]int, len(e.Action.Helpers))
	for i, helper := range e.Action.Helpers {
		helpers[i] = helper - 1
	}
	return helpers
}

// ask collects the downloads. Each helper is shown its own store, and no more.
func (e *Event) ask(answer func(i, helper int, store []gf.Elem) ([]gf.Elem, error)) (helpers []int, err error) {
	helpers = e.helpers()
	e.Downloads = make(gf.Matrix, len(helpers))
	for i := 0; i < len(helpers) && err == nil; i++ {
		e.Downloads[i], err = answer(i, helpers[i], e.Before.Stores[helpers[i]])
	}
	return helpers, err
}

// settle gives the acting node its new store, and passes the observer's verdict.
func (e *Event) settle(store []gf.Elem, believesCurrent bool) {
	node := e.Action.Node - 1
	e.After.Stores[node], e.Correct = store, slices.Equal(store, e.After.Truth[node])
	if believesCurrent {
		e.After.Status[node] = Serving
	}
}
