package sim

import (
	"slices"

	"example.com/stalemate/internal/content/costs"
	"example.com/stalemate/internal/text/wording"
)

// rehearse checks the actions as if every update succeeded, so that a mistake in
// them is refused before the search for a code, which may take seconds.
func (t *Trace) rehearse() error {
	status := slices.Repeat([]Status{Serving}, t.Scenario.N)
	for i, action := range t.Scenario.Actions {
		if _, err := t.admit(i, action, status); err != nil {
			return err
		}
		if action.Do != Write && action.Do != Read {
			status[action.Node-1] = statusAfter(action.Do)
		}
	}
	return nil
}

func statusAfter(success Verb) Status {
	switch success {
	case Offline:
		return Away
	case Online:
		return Waiting
	}
	return Serving
}

// admit returns the action with its defaults filled in, or says why it cannot happen.
func (t *Trace) admit(index int, a Action, status []Status) (Action, error) {
	if index >= costs.MaxActions {
		return a, wording.Fail("error.limit.actions", costs.MaxActions)
	}
	admitted := Action{Do: a.Do, Node: a.Node}
	var err error
	switch a.Do {
	case Offline, Online:
		err = t.checkActor(a, status)
	case Write:
		admitted, err = Action{Do: Write, Symbol: a.Symbol, Value: a.Value}, t.checkElements("value", a.Value)
		if a.Symbol < 1 || a.Symbol > t.Scenario.Symbols {
			err = wording.Fail("error.action.symbol", a.Symbol, t.Scenario.Symbols)
		}
	case Update:
		admitted.Tolerate, admitted.Check = max(a.Tolerate, 1), a.Check
		if err = t.checkTolerance(admitted); err == nil {
			admitted.Helpers, err = t.admitHelpers(a, status)
		}
	case Repair:
		admitted.Helpers, err = t.admitHelpers(a, status)
	case Read:
		admitted.Node, a.Node = 0, 0
		admitted.Helpers, err = t.admitHelpers(a, status)
	default:
		err = wording.Fail("error.action.verb", wording.Quote(string(a.Do)))
	}
	if err != nil {
		return a, wording.Fail("error.action", index+1, err)
	}
	return admitted, nil
}

func (t *Trace) checkActor(a Action, status []Status) error {
	switch {
	case a.Do == Read:
		return nil
	case a.Node < 1 || a.Node > len(status):
		return wording.Fail("error.action.node", a.Node, len(status))
	case a.Do == Online && status[a.Node-1] != Away:
		return wording.Fail("error.action.online", a.Node)
	case a.Do != Online && status[a.Node-1] == Away:
		return wording.Fail("error.action.offline", a.Node)
	}
	return nil
}

func (t *Trace) checkTolerance(a Action) error {
	if t.Scenario.Code == MBR && a.Tolerate > 1 {
		return wording.Fail("error.action.tolerate", a.Tolerate)
	}
	if rows := a.rows(); t.Scenario.Code == MDS && rows > t.NodeSize {
		return wording.Fail("error.action.rows", rows, t.NodeSize, rows*t.Scenario.K)
	}
	return nil
}

// rows is the number of differences that an update works from.
func (a Action) rows() int {
	rows := 2 * min(max(a.Tolerate, 1), costs.MaxInput)
	if a.Check {
		rows++
	}
	return rows
}

func (t *Trace) helpersNeeded(a Action) int {
	switch {
	case t.Scenario.Code == MDS || a.Do == Read:
		return t.Scenario.K
	case a.Do == Repair:
		return t.Scenario.N - 1
	}
	return a.rows()
}

func (t *Trace) admitHelpers(a Action, status []Status) ([]int, error) {
	if err := t.checkActor(a, status); err != nil {
		return nil, err
	}
	needed := t.helpersNeeded(a)
	onlyCheckerLeft := t.Scenario.Code == MBR && a.Do == Update && a.Check && len(a.Helpers) == 2
	if a.Helpers != nil && len(a.Helpers) != needed && !onlyCheckerLeft {
		return nil, wording.Fail("error.helpers.count", needed, len(a.Helpers))
	}
	for i, helper := range a.Helpers {
		if err := checkHelper(helper, a.Node, a.Helpers[:i], status); err != nil {
			return nil, err
		}
	}
	helpers := slices.Clone(a.Helpers)
	for node := 1; node <= len(status) && len(helpers) < needed; node++ {
		if checkHelper(node, a.Node, helpers, status) == nil {
			helpers = append(helpers, node)
		}
	}
	if len(helpers) < needed {
		return nil, wording.Fail("error.helpers.few", needed, len(helpers))
	}
	return helpers, nil
}

func checkHelper(helper, actor int, earlier []int, status []Status) error {
	switch {
	case helper < 1 || helper > len(status):
		return wording.Fail("error.action.node", helper, len(status))
	case helper == actor:
		return wording.Fail("error.helpers.self", helper)
	case slices.Contains(earlier, helper):
		return wording.Fail("error.helpers.repeated", helper)
	case status[helper-1] == Away:
		return wording.Fail("error.helpers.offline", helper)
	case status[helper-1] == Waiting:
		return wording.Fail("error.helpers.waiting", helper)
	}
	return nil
}
