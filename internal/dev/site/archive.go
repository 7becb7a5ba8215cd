package site

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"time"
)

const archiveName = "stalemate.tar.gz"

// archive packs files in a folder. The same files give the same bytes. Writing to memory cannot fail.
func archive(folder string, files Files) []byte {
	var packed bytes.Buffer
	writer := tar.NewWriter(&packed)
	for _, name := range files.names() {
		_ = writer.WriteHeader(&tar.Header{
			Name: folder + "/" + name, Mode: 0o644, Size: int64(len(files[name])), ModTime: time.Unix(0, 0),
		})
		_, _ = writer.Write(files[name])
	}
	_ = writer.Close()
	return zipped(packed.Bytes())
}

func zipped(content []byte) []byte {
	var packed bytes.Buffer
	zipper, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, _ = zipper.Write(content)
	_ = zipper.Close()
	return packed.Bytes()
}
