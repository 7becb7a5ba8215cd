// Package compat has only tests. They hold each release's promises: that programs
// written against it still build and run, and that what its users stored still
// gives the same numbers. testdata has a folder for each release, made by that
// release's own build. Add a folder for a new release, and never change one.
package compat
