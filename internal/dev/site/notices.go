package site

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const noticesName = "NOTICES.txt"

// gatherNotices returns the licences of all that the site ships: Go, each module in the two programs, and the font.
func gatherNotices() ([]byte, error) {
	goRoot, err := goForWasm("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	modules, err := goForWasm("list", "-deps", "-f", format, "./wasm/engine", "./wasm/stage")
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"Go": goRoot, "Inter, the font": filepath.Join("web", "static", "fonts")}
	for line := range strings.SplitSeq(modules, "\n") {
		if name, folder, ok := strings.Cut(line, "\t"); ok {
			folders[name] = folder
		}
	}
	notices := []byte("Stalemate contains the following works, each under its own licence.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		text, err := licenceIn(folders[name])
		if err != nil {
			return nil, fmt.Errorf("the licence of %s: %w", name, err)
		}
		notices = fmt.Appendf(notices, "\n\n==== %s ====\n%s", name, text)
	}
	return notices, nil
}

func licenceIn(folder string) (text []byte, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		switch name, _, _ := strings.Cut(entry.Name(), "."); name {
		case "LICENSE", "COPYING", "NOTICE", "PATENTS":
			content, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			text = append(append(text, '\n'), content...)
		}
	}
	if text == nil {
		return nil, cmp.Or(err, errors.New("there is none in "+folder))
	}
	return text, nil
}
