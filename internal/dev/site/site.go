// Package site builds the static site, its offline copy and its archive.
package site

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/stalemate/internal/text/wording"
	"example.com/stalemate/web"
)

// Files maps slash-separated paths to contents.
type Files map[string][]byte

func (f Files) names() []string { return slices.Sorted(maps.Keys(f)) }

// Write puts the files under a folder.
func (f Files) Write(folder string) error {
	for name, content := range f {
		target := filepath.Join(folder, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(target, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func read(folder string) (Files, error) {
	files, tree := Files{}, os.DirFS(folder)
	return files, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = fs.ReadFile(tree, name)
		}
		return err
	})
}

// Build returns all of dist. It runs in the checkout's root.
func Build() (Files, error) {
	source, err := read("web")
	if err != nil {
		return nil, err
	}
	programs, err := Compile("engine", "stage")
	if err != nil {
		return nil, err
	}
	site, err := assemble(source, programs)
	if err != nil {
		return nil, err
	}
	site[archiveName], err = archive(site)
	return site, err
}

// assemble puts all that changes with the code in a folder named by its hash,
// so that a cached old file never meets a new one.
func assemble(source, programs Files) (Files, error) {
	build := buildFolder(source, programs)
	folder := "static/" + digest(build) + "/"
	index, err := firstPage(string(source["index.html"]))
	if err != nil {
		return nil, err
	}
	relocate := strings.NewReplacer(`="static/`, `="`+folder).Replace
	site := Files{
		"index.html": []byte(relocate(index)),
		"embed.html": []byte(relocate(web.Fill(string(source["embed.html"]), wording.English(), nil))),
		"static/embed.js": []byte(strings.Replace(string(build["embed.js"]), `"./guest.js"`,
			`"./`+path.Base(folder)+`/guest.js"`, 1)),
		"static/embed.d.ts":  source["static/embed.d.ts"],
		"static/lang/en.txt": []byte(wording.Source),
	}
	for name, content := range source {
		if translation, ok := strings.CutPrefix(name, "static/lang/"); ok {
			build["../lang/"+translation] = content
		}
	}
	for name, content := range build {
		site[path.Join(folder, name)] = content
	}
	site[offlineName] = offline(index, build)
	return site, nil
}

func buildFolder(source, programs Files) Files {
	build := maps.Clone(programs)
	for name, content := range source {
		switch name, static := strings.CutPrefix(name, "static/"); {
		case static && path.Ext(name) == ".js":
			build[name] = trim(content)
		case static && (path.Dir(name) == "fonts" || path.Ext(name) == ".svg"):
			build[name] = content
		}
	}
	build["embed.js"] = []byte(web.Fill(string(build["embed.js"]), wording.English(), nil))
	build["worker.js"] = slices.Concat(build[loaderName], build["worker.js"])
	for name, own := range map[string]string{"page.css": "page boot worksheet", "guest.css": "guest"} {
		sheet := []byte(themeStyles())
		for part := range strings.FieldsSeq("controls prose layout stage transport overlays " + own) {
			sheet = append(sheet, source["static/styles/"+part+".css"]...)
		}
		build[name] = trim(sheet)
	}
	return build
}

// commentLines are comments that have their lines to themselves.
var (
	commentLines = regexp.MustCompile(`(?m)^\s*(//.*|/\*([^*]|\*+[^*/])*\*+/)$`)
	indentation  = regexp.MustCompile(`(?m)^\s+`)
)

// trim drops comments and indentation, which a host that compresses nothing would send in full.
func trim(code []byte) []byte { return indentation.ReplaceAll(commentLines.ReplaceAll(code, nil), nil) }

func digest(files Files) string {
	hash := sha256.New()
	for _, name := range files.names() {
		hash.Write(fmt.Appendf(nil, "%s %d\n%s", name, len(files[name]), files[name]))
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:5])
}
