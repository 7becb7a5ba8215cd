package sim

import "fmt"

// Cause is why a scenario was refused. Later releases may add causes.
type Cause int

// ActionError is a refusal of one action.
type ActionError struct {
	// Number is the action's place in the scenario, from 1.
	Number int
	Err    error
}

func (e *ActionError) Error() string { return fmt.Sprintf("Action %d: %v", e.Number, e.Err) }

func (e *ActionError) Unwrap() error { return e.Err }

// KeyError is a refusal of an element in the value of a key. Err is a gf.ElementError.
type KeyError struct {
	Key string
	Err error
}

func (e *KeyError) Error() string { return fmt.Sprintf("In %q: %v", e.Key, e.Err) }

func (e *KeyError) Unwrap() error { return e.Err }
