package site

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"path"
	"regexp"
	"strings"
)

const offlineName = "stalemate-offline.html"

var (
	relativeImport = regexp.MustCompile(`(from |import\()"\./`)
	preload        = regexp.MustCompile(`<link rel="preload".*\n`)
	fontAddress    = regexp.MustCompile(`fonts/[\w-]+\.woff2`)
)

func dataURL(kind string, content []byte) string {
	return "data:" + kind + ";base64," + base64.StdEncoding.EncodeToString(content)
}

// offline returns the page with every file inside it. Modules come through an
// import map, and the rest from blocks that locate in assets.js looks for.
func offline(index string, build Files) []byte {
	imports := map[string]string{}
	var blocks strings.Builder
	for _, name := range build.names() {
		switch content := build[name]; {
		case path.Ext(name) == ".js" && name != loaderName && name != "worker.js":
			imports[name] = dataURL("text/javascript", relativeImport.ReplaceAll(content, []byte(`$1"`)))
		case path.Ext(name) != ".css":
			fmt.Fprintf(&blocks, "<script type=\"text/plain\" data-stalemate-file=\"%s\">%s</script>\n", name,
				base64.StdEncoding.EncodeToString(content))
		}
	}
	importMap, _ := json.Marshal(map[string]any{"imports": imports})
	styles := fontAddress.ReplaceAllStringFunc(string(build["page.css"]), func(name string) string {
		return dataURL("font/woff2", build[name])
	})
	return []byte(strings.NewReplacer(
		"static/icon.svg", dataURL("image/svg+xml", build["icon.svg"]),
		`<link rel="stylesheet" href="static/page.css">`, "<style>"+styles+"</style>",
		`<script type="module" src="static/boot.js"></script>`,
		`<script type="importmap">`+string(importMap)+`</script><script type="module">import "boot.js";</script>`,
		"</body>", blocks.String()+"</body>",
	).Replace(preload.ReplaceAllString(index, "")))
}
