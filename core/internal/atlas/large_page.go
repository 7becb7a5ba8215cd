//go:build stalemate_page

package atlas

import (
	"errors"
	"syscall/js"
)

// large asks the page's worker for large.txt. If that has yet to fetch it, it does so and asks again.
func large() (string, error) {
	lines := js.Global().Get("engineHost").Call("atlas")
	if !lines.Truthy() {
		return "", errors.New("the large part of the atlas has not been fetched")
	}
	return lines.String(), nil
}
