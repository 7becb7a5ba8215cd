package main

import (
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

const usualAddress = "127.0.0.1:8080"

func serve(arguments []string, t terminal) error {
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	address := flags.String("addr", "", "")
	folder, err := operand(flags, arguments, "dist")
	if err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(folder, "index.html")); err != nil {
		return fmt.Errorf(`%s has no index.html. Run "make dist", or name the folder that holds the site`, folder)
	}
	listener, err := listen(*address)
	if err != nil {
		return fmt.Errorf("%w. Choose another with --addr, such as %s", err, usualAddress)
	}
	if err := t.print(fmt.Sprintf("Stalemate is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())); err != nil {
		return err
	}
	files := http.FileServer(http.Dir(folder))
	server := http.Server{ReadHeaderTimeout: 10 * time.Second,
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "no-cache") // the next build may be seconds away
			files.ServeHTTP(w, r)
		})}
	return failure{server.Serve(listener)}
}

// listen takes any free port on loopback, if no address is given and the usual one is taken.
func listen(address string) (net.Listener, error) {
	if address != "" {
		return net.Listen("tcp", address)
	}
	if listener, err := net.Listen("tcp", usualAddress); err == nil {
		return listener, nil
	}
	return net.Listen("tcp", "127.0.0.1:0")
}
