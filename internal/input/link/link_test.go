package link_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base32"
	"html"
	"maps"
	"mime/quotedprintable"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"example.com/stalemate/core/sim"
	"example.com/stalemate/internal/dev/testkit"
	"example.com/stalemate/internal/input/link"
	"example.com/stalemate/internal/input/params"
)

var (
	example  = testkit.Must(sim.Run(sim.Example())).Scenario
	viewKeys = []string{"view", "step", "with"}
	view     = []params.Pair{
		{Key: "view", Value: "bounds"}, {Key: "step", Value: "3"}, {Key: "with", Value: "xy + x^2, y"},
	}
	shared = "https://example.com/a/index.html" + link.Fragment(view, link.Pack(example))
)

func TestALinkSurvivesMailAndMarkdown(t *testing.T) {
	escaped := func(text string) string {
		return strings.NewReplacer("&", "%26", "=", "%3D", "#", "%23").Replace(text)
	}
	for _, address := range []string{
		shared, shared + ".", "(" + shared + ").", "<" + shared + ">", shared + "%2E", strings.ToUpper(shared),
		" " + shared + "\r\n",
		html.EscapeString(shared), html.EscapeString(html.EscapeString(shared)), escaped(shared),
		url.PathEscape(shared),
		strings.ReplaceAll(shared, "&", `\&`), strings.ReplaceAll(shared, "=", "=3D"),
		shared[:150] + "\n " + shared[150:],
		escaped(url.PathEscape(url.PathEscape(shared))), strings.ReplaceAll(shared, "&", "&#38;"),
		quotedPrintable(shared, "\r\n"), quotedPrintable(shared, "\n"),
		strings.Replace(shared, "#", "?utm_source=mail&n=9#", 1),
	} {
		got, err := link.Parse(address, viewKeys)
		if err != nil || !maps.Equal(got.View, params.Collect(view)) || !reflect.DeepEqual(got.Scenario, &example) {
			t.Errorf("%s gave %+v, %v", address, got, err)
		}
	}
}

func TestATypedLink(t *testing.T) {
	for address, field := range map[string]string{
		"index.html?code=mds&field=256&n=6": "256", "?CODE=MDS&amp;Field=GF(2%5E8)&amp;n=6.": "gf(2^8)",
		"(?code=mds&n=6&field=GF(256))": "gf(256)",
	} {
		got, err := link.Parse(address, viewKeys)
		settings := params.Collect(params.Encode(got.Settings))
		want := map[string]string{"code": "mds", "field": field, "n": "6"}
		if err != nil || !maps.Equal(settings, want) {
			t.Errorf("%s gave %v, %v", address, settings, err)
		}
	}
}

func TestALinkCutOffAnywhereIsRefused(t *testing.T) {
	for end := strings.Index(shared, "#v=") + len("#v="); end < len(shared); end++ {
		if _, err := link.Parse(shared[:end], viewKeys); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Errorf("%s gave %v", shared[:end], err)
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	var bomb bytes.Buffer
	writer := zlib.NewWriter(&bomb)
	testkit.Must(writer.Write(bytes.Repeat([]byte(" "), 50<<20)))
	testkit.Check(writer.Close())
	for address, want := range map[string]string{
		"?feild=11": `"field"`, strings.Replace(shared, "#v=1", "#v=2", 1): "version 2",
		"?" + strings.Repeat("x", 3<<20): "1 MB",
		"#v=1&s=" + base32.StdEncoding.WithPadding(base32.NoPadding).EncodeToString(bomb.Bytes()): "1 MB",
	} {
		if _, err := link.Parse(address, viewKeys); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s gave %v, want %s", address, err, want)
		}
	}
}

func FuzzLink(f *testing.F) {
	f.Add(shared)
	f.Add("?code=mds&amp;field=GF(2%5E8)&n=6&k=4).")
	f.Add("?code=edge&text=a%26b+c&picture=")
	if trace, err := sim.Run(sim.Scenario{Code: sim.Edge, Field: 256, N: 4, K: 2, Text: "Hi"}); err == nil {
		f.Add(link.Fragment(nil, link.Pack(trace.Scenario)))
	}
	f.Fuzz(func(t *testing.T, address string) {
		first, err := link.Parse(address, viewKeys)
		if err != nil || first.Scenario == nil {
			return
		}
		if second, err := link.Parse(link.Fragment(nil, link.Pack(*first.Scenario)), nil); err != nil ||
			!reflect.DeepEqual(first.Scenario, second.Scenario) {
			t.Errorf("packed again, it gave %+v, %v", second.Scenario, err)
		}
	})
}

// quotedPrintable wraps a text as a mail program does, with soft line breaks.
func quotedPrintable(text, lineEnd string) string {
	var mailed strings.Builder
	writer := quotedprintable.NewWriter(&mailed)
	testkit.Must(writer.Write([]byte(text)))
	testkit.Check(writer.Close())
	return strings.ReplaceAll(mailed.String(), "\r\n", lineEnd)
}
