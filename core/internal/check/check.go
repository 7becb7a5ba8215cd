// Package check validates the arguments of the two codes' methods.
// Its errors are for programmers: the simulation checks a reader's input first.
package check

import (
	"errors"
	"fmt"
	"slices"

	"example.com/stalemate/core/gf"
)

// Field checks that f came from one of gf's constructors.
func Field(f *gf.Field) error {
	if f == nil || f.Order() < 2 {
		return errors.New("field is not set: make one with gf.New")
	}
	return nil
}

// Index checks that 0 ≤ i < count.
func Index(name string, i, count int) error {
	if i < 0 || i >= count {
		return fmt.Errorf("%s must be from 0 to %d, not %d", name, count-1, i)
	}
	return nil
}

// Count checks the length of a list.
func Count(name string, got, want int) error {
	if got != want {
		return fmt.Errorf("%s must have length %d, not %d", name, want, got)
	}
	return nil
}

// Nodes checks that the nodes are distinct and below n.
func Nodes(n int, nodes ...int) error {
	for i, node := range nodes {
		if err := Index("node", node, n); err != nil {
			return err
		}
		if slices.Contains(nodes[:i], node) {
			return fmt.Errorf("nodes must be distinct, but %d is named twice", node)
		}
	}
	return nil
}

// Helpers checks that count distinct nodes, other than the node itself, help it.
func Helpers(n, node int, helpers []int, count int) error {
	return First(Count("helpers", len(helpers), count), Nodes(n, append([]int{node}, helpers...)...))
}

// Vector checks that v is length elements of f.
func Vector(f *gf.Field, name string, v []gf.Elem, length int) error {
	if err := First(Field(f), Count(name, len(v), length)); err != nil {
		return err
	}
	if !f.Contains(v...) {
		return fmt.Errorf("%s must hold elements of %v, not %d", name, f, slices.Max(v))
	}
	return nil
}

// Matrix checks that m is rows vectors of columns elements of f.
func Matrix(f *gf.Field, name string, m gf.Matrix, rows, columns int) error {
	for _, row := range m {
		if err := Vector(f, "each of "+name, row, columns); err != nil {
			return err
		}
	}
	return First(Field(f), Count(name, len(m), rows))
}

// First returns the first error that is not nil.
func First(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
