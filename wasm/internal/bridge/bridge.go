//go:build js && wasm

// Package bridge carries Go values to and from JavaScript, by way of JSON.
package bridge

import (
	"encoding/json"
	"syscall/js"
)

var jsJSON = js.Global().Get("JSON")

// ValueOf returns the JavaScript form of a Go value. It panics on one that JSON cannot hold.
func ValueOf(value any) js.Value {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return jsJSON.Call("parse", string(text))
}

// AssignTo stores a JavaScript value in what target points to.
func AssignTo(value js.Value, target any) error {
	return json.Unmarshal([]byte(jsJSON.Call("stringify", value).String()), target)
}
