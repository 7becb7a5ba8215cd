package site

import (
	"bytes"
	"strings"
	"testing"

	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/text/wording"
)

func TestTwoBuildsShareOnlyTheirEntryPoints(t *testing.T) {
	source := testkit.Must(read("../../../web"))
	build := func(engine string) Files {
		return testkit.Must(assemble(source, Files{"engine.wasm.gz": []byte(engine)}))
	}
	older, newer := build("old"), build("new")
	var shared []string
	for _, name := range older.names() {
		if newer[name] != nil {
			shared = append(shared, name)
		}
		if name != "static/lang/en.txt" && bytes.Contains(older[name], []byte(wording.Missing)) {
			t.Errorf("%s has a gap in its wording", name)
		}
	}
	got := strings.Join(shared, " ")
	want := "embed.html index.html stalemate-offline.html static/embed.d.ts static/embed.js static/lang/en.txt"
	if got != want {
		t.Errorf("both builds have %s", got)
	}
}

func TestTrimKeepsCodeThatLooksLikeAComment(t *testing.T) {
	code := "/**\n * Doc.\n */\n  // why\n  const a = /** @type {X} */ (b);\n  /* c */ go(\"http://x\"); /* d */\n"
	got, want := string(trim([]byte(code))), "const a = /** @type {X} */ (b);\n/* c */ go(\"http://x\"); /* d */\n"
	if got != want {
		t.Errorf("got %q", got)
	}
}
