package site

import (
	"bytes"
	"testing"
)

func TestJoinDataKeepsTheMemoryAndTheOtherSections(t *testing.T) {
	const header, other = "\x00asm\x01\x00\x00\x00", "\x05\x03\x01\x00\x01"
	module := []byte(header + other + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab")
	want := []byte(header + other + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c")
	if got, err := joinData(module); err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := joinData(module[:len(module)-1]); err == nil {
		t.Error("a module that is cut short was accepted")
	}
}
