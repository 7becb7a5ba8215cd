package site

import (
	"encoding/binary"
	"errors"
)

// From the WebAssembly binary format.
const (
	headerSize  = 8
	dataSection = 11
	opConstant  = 0x41
	opEnd       = 0x0b
)

var errModule = errors.New("the module's data is not laid out as expected")

// cursor reads a module. Past the end it yields zeros, and remembers that.
type cursor struct {
	rest   []byte
	broken bool
}

func (c *cursor) number() uint64 {
	value, length := binary.Uvarint(c.rest)
	c.broken = c.broken || length <= 0
	c.rest = c.rest[max(length, 0):]
	return value
}

func (c *cursor) take(length uint64) (taken []byte) {
	c.broken = c.broken || length > uint64(len(c.rest))
	length = min(length, uint64(len(c.rest)))
	taken, c.rest = c.rest[:length], c.rest[length:]
	return taken
}

func (c *cursor) expect(value uint64) {
	if c.number() != value {
		c.broken = true
	}
}

// joinData rewrites a module's data as one segment. The linker cuts it at each
// run of zeros, and those tens of thousands of headers compress far worse than the zeros.
func joinData(module []byte) ([]byte, error) {
	c := cursor{rest: module}
	joined := append([]byte{}, c.take(headerSize)...)
	for len(c.rest) > 0 && !c.broken {
		id := c.number()
		body := c.take(c.number())
		if id == dataSection {
			segments := cursor{rest: body}
			body = oneSegment(memoryImage(&segments))
			c.broken = c.broken || segments.broken
		}
		joined = append(binary.AppendUvarint(append(joined, byte(id)), uint64(len(body))), body...)
	}
	if c.broken {
		return nil, errModule
	}
	return joined, nil
}

// memoryImage returns what the segments put in memory, from address 0.
func memoryImage(c *cursor) (image []byte) {
	for count := c.number(); count > 0 && !c.broken; count-- {
		c.expect(0) // an active segment of the one memory
		c.expect(opConstant)
		address := int(c.number())
		c.expect(opEnd)
		data := c.take(c.number())
		image = append(image, make([]byte, max(address+len(data)-len(image), 0))...)
		copy(image[address:], data)
	}
	return image
}

func oneSegment(image []byte) []byte {
	return append(binary.AppendUvarint([]byte{1, 0, opConstant, 0, opEnd}, uint64(len(image))), image...)
}
