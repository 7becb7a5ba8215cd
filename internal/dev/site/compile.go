package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

const loaderName = "wasm_exec.js"

// Yardstick is the bare Ebitengine program, which is compiled as anyone would compile it.
const Yardstick = "stage/bare"

// sparingInlining trades speed for size where speed does not matter: inlining stays only in the core and the runtime.
var sparingInlining = []string{"-gcflags=all=-l", "-gcflags=example.com/stalemate/core/...=", "-gcflags=runtime="}

// Compile returns each program under wasm/ as NAME.wasm.gz, and the toolchain's loader.
func Compile(programs ...string) (Files, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("running go: %w", err)
	}
	loader, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", loaderName))
	if err != nil {
		return nil, err
	}
	files := Files{loaderName: trim(loader)}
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
	arguments := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", output}
	if program != Yardstick {
		arguments = append(arguments, sparingInlining...)
	}
	build := exec.Command("go", append(arguments, "./wasm/"+program)...)
	build.Env, build.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	if err := build.Run(); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(output)
	if err != nil {
		return nil, err
	}
	if module, err = joinData(module); err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	zipper, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, err = zipper.Write(module)
	err = errors.Join(err, zipper.Close())
	return packed.Bytes(), err
}
