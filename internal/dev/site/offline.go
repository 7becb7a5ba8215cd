package site

import (
	"encoding/base64"
	"fmt"
	"html"
	"path"
	"slices"
	"strings"
)

const offlineName = "stalemate-offline.html"

func dataURL(kind string, content []byte) string {
	return "data:" + kind + ";base64," + base64.StdEncoding.EncodeToString(content)
}

// offline returns the page with every file inside it, in blocks that boot.js and assets.js look for.
func offline(index string, build Files, notices []byte) []byte {
	styles := string(build["page.css"])
	var blocks strings.Builder
	for _, name := range build.names() {
		switch content := build[name]; {
		case path.Dir(name) == "fonts":
			styles = strings.ReplaceAll(styles, name, dataURL("font/woff2", content))
		case !slices.Contains([]string{"page.css", "icon.svg", "boot.js", "framed.js", "guest.js"}, name):
			fmt.Fprintf(&blocks, "<script type=\"text/plain\" data-stalemate-file=\"%s\">%s</script>\n", name,
				base64.StdEncoding.EncodeToString(content))
		}
	}
	fmt.Fprintf(&blocks, "<template id=\"notices\">\n%s</template>\n", html.EscapeString(string(notices)))
	return []byte(strings.NewReplacer(
		"static/icon.svg", dataURL("image/svg+xml", build["icon.svg"]),
		`<link rel="stylesheet" href="static/page.css">`, "<style>"+styles+"</style>",
		`<script src="static/boot.js"></script>`, "<script>"+string(build["boot.js"])+"</script>",
		"</body>", blocks.String()+"</body>",
	).Replace(index))
}
