package compat_test

import (
	"slices"
	"strings"
	"testing"
)

func TestTheLibraryImportsNothingOfThePage(t *testing.T) {
	// These two read numbers and formulas as people type them, and import nothing of the project.
	shared := []string{"/internal/input/lenient", "/internal/text/mathtext"}
	imported := strings.Fields(goCommand("list", "-deps", "./core/..."))
	if !slices.Contains(imported, module+"/core/gf") {
		t.Fatalf("the list is %v", imported)
	}
	for _, path := range imported {
		inner, ours := strings.CutPrefix(path, module)
		if ours && !strings.HasPrefix(inner, "/core/") && !slices.Contains(shared, inner) {
			t.Errorf("the core imports %s", path)
		}
	}
}
