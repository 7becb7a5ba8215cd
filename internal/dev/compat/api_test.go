package compat_test

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/stalemate/internal/dev/testkit"
)

var listAPI = flag.String("list-api", "", "write today's API to this file, for a new release's folder")

func TestTheReleasedAPIIsStillThere(t *testing.T) {
	today := publicAPI()
	if *listAPI != "" {
		testkit.Check(os.WriteFile(*listAPI, []byte(strings.Join(today, "\n")+"\n"), 0o644))
	}
	for _, released := range releasedLines(t, "api.txt") {
		if !slices.Contains(today, released) {
			t.Errorf("gone or changed: %s", released)
		}
	}
}

// publicAPI has a line for each exported name, field and method under core/.
func publicAPI() (lines []string) {
	compiled := map[string]string{}
	for line := range strings.Lines(goCommand("list", "-export", "-deps", "-f={{.ImportPath}} {{.Export}}",
		"./core/...")) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
	}
	open := func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) }
	packages := importer.ForCompiler(token.NewFileSet(), "gc", open)
	for path := range compiled {
		if !strings.HasPrefix(path, module+"/core/") || strings.Contains(path, "/internal/") {
			continue
		}
		scope := testkit.Must(packages.Import(path)).Scope()
		for _, name := range scope.Names() {
			if token.IsExported(name) {
				lines = append(lines, declarations(scope.Lookup(name))...)
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func declarations(object types.Object) []string {
	name := object.Pkg().Name() + "." + object.Name()
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("%s const %s = %s", name, typeName(object.Type()), object.Val())}
	case *types.TypeName:
		return append(structure(name, object.Type()), methods(name, object.Type())...)
	}
	return []string{name + " " + typeName(object.Type())}
}

// structure lists an interface whole, since one more method would break whoever implements it.
func structure(name string, t types.Type) []string {
	switch underlying := t.Underlying().(type) {
	case *types.Interface:
		return []string{fmt.Sprintf("%s interface of %d methods", name, underlying.NumMethods())}
	case *types.Struct:
		lines := []string{name + " struct"}
		if types.Comparable(t) {
			lines = append(lines, name+" is comparable")
		}
		for i := range underlying.NumFields() {
			if field := underlying.Field(i); field.Exported() {
				line := fmt.Sprintf("%s.%s %s %s", name, field.Name(), typeName(field.Type()), underlying.Tag(i))
				lines = append(lines, strings.TrimSpace(line))
			}
		}
		return lines
	}
	return []string{name + " " + typeName(t.Underlying())}
}

func methods(name string, t types.Type) (lines []string) {
	for receiver, owner := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(owner).Methods() {
			if method.Obj().Exported() {
				lines = append(lines, fmt.Sprintf("(%s).%s %s", receiver, method.Obj().Name(), typeName(method.Type())))
			}
		}
	}
	return lines
}

// typeName leaves out the names of parameters, which callers cannot depend on.
func typeName(t types.Type) string {
	signature, isFunction := t.(*types.Signature)
	if !isFunction {
		return types.TypeString(t, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var names []string
		for variable := range tuple.Variables() {
			names = append(names, typeName(variable.Type()))
		}
		return strings.Join(names, ", ")
	}
	parameters := list(signature.Params())
	if signature.Variadic() {
		parameters += "..."
	}
	return "func(" + parameters + ") (" + list(signature.Results()) + ")"
}
