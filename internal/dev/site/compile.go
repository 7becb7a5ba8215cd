package site

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

const loaderName = "wasm_exec.js"

// pageTag leaves the large part of the atlas out of the engine.
const pageTag = "stalemate_page"

// Yardstick is the bare Ebitengine program, which is compiled as anyone would compile it.
const Yardstick = "stage/bare"

// sparing trades speed for size where speed does not matter: inlining stays only in the core and the runtime.
// The stage reads nothing but the engine's pictures, so the libraries under it also do without bounds checks.
var sparing = map[string][]string{
	"engine": {"-gcflags=all=-l", "-gcflags=example.com/stalemate/core/...=", "-gcflags=runtime="},
	"stage":  {"-gcflags=all=-l -B", "-gcflags=example.com/stalemate/...=", "-gcflags=runtime="},
}

// goForWasm runs the go command for the browser's target, and returns what it prints.
func goForWasm(arguments ...string) (string, error) {
	command := exec.Command("go", arguments...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("running go %s: %w", arguments[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// Compile returns each program under wasm/ as NAME.wasm.gz, and the toolchain's loader.
func Compile(programs ...string) (Files, error) {
	root, err := goForWasm("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	loader, err := os.ReadFile(filepath.Join(root, "lib", "wasm", loaderName))
	if err != nil {
		return nil, err
	}
	files := Files{loaderName: loader}
	for _, program := range programs {
		if files[path.Base(program)+".wasm.gz"], err = compile(program); err != nil {
			return nil, fmt.Errorf("building wasm/%s: %w", program, err)
		}
	}
	return files, nil
}

func compile(program string) ([]byte, error) {
	// The file stays, so that an unchanged program is not linked again.
	output := filepath.Join("build", path.Base(program)+".wasm")
	arguments := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-tags=" + pageTag, "-o", output}
	arguments = append(arguments, sparing[program]...)
	if _, err := goForWasm(append(arguments, "./wasm/"+program)...); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(output)
	if err != nil {
		return nil, err
	}
	if module, err = joinData(module); err != nil {
		return nil, err
	}
	return zipped(module), nil
}
