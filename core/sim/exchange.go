package sim

import "example.com/stalemate/core/gf"

// exchange is the network between an acting node and its helpers, which count from 0.
type exchange struct {
	helpers []int
	// stores are the whole cluster's. Only ask looks at them.
	stores gf.Matrix
	// downloads holds what each helper sent.
	downloads gf.Matrix
}

func newExchange(e *Event) *exchange {
	x := &exchange{stores: e.Before.Stores}
	for _, helper := range e.Action.Helpers {
		x.helpers = append(x.helpers, helper-1)
	}
	return x
}

// ask collects the downloads. Each helper is shown its own store, and no more.
func (x *exchange) ask(answer func(helper int, store []gf.Elem) ([]gf.Elem, error)) (gf.Matrix, error) {
	for _, helper := range x.helpers {
		sent, err := answer(helper, x.stores[helper])
		if err != nil {
			return nil, err
		}
		x.downloads = append(x.downloads, sent)
	}
	return x.downloads, nil
}
