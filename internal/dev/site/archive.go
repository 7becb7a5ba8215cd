package site

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"time"
)

const archiveName = "stalemate.tar.gz"

// archive packs the site in a folder called stalemate. The same site gives the same bytes.
func archive(site Files) ([]byte, error) {
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	writer := tar.NewWriter(zipper)
	for _, name := range site.names() {
		header := &tar.Header{
			Name: "stalemate/" + name, Mode: 0o644, Size: int64(len(site[name])), ModTime: time.Unix(0, 0),
		}
		if err := writer.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := writer.Write(site[name]); err != nil {
			return nil, err
		}
	}
	err := errors.Join(writer.Close(), zipper.Close())
	return packed.Bytes(), err
}
