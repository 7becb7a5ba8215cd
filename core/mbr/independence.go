package mbr

import (
	"errors"
	"fmt"

	"example.com/stalemate/core/gf"
	"example.com/stalemate/core/internal/productmatrix"
)

// ErrDependent marks a psi with which some k nodes could not read, or some n−1
// could not repair. Every [DependentError] wraps it.
var ErrDependent = errors.New("dependent rows")

// DependentError names the rows of psi that are at fault, counted from 0.
type DependentError struct {
	// Readers are k nodes that could not read. If it is nil, node Lost could not be repaired.
	Readers []int
	Lost    int
}

func (e *DependentError) Error() string {
	if e.Readers == nil {
		return fmt.Sprintf("node %d could not be repaired: the other rows of psi are linearly dependent", e.Lost)
	}
	return fmt.Sprintf("nodes %v could not read: those rows of psi are linearly dependent in the first %d columns",
		e.Readers, len(e.Readers))
}

// Unwrap returns [ErrDependent].
func (e *DependentError) Unwrap() error { return ErrDependent }

// checkIndependent checks what reading and repair need of psi. That is less
// than the paper's condition (a), which its own example breaks.
func checkIndependent(f *gf.Field, k int, psi gf.Matrix) error {
	if !productmatrix.IsCauchy(f, k, psi) {
		if most := productmatrix.MaxReaderSets; productmatrix.Binomial(len(psi), k) > most {
			return fmt.Errorf("psi has over %d sets of k readers to check: use Find, or Cauchy rows", most)
		}
		if nodes := productmatrix.DependentReaders(f, k, psi); nodes != nil {
			return &DependentError{Readers: nodes}
		}
	}
	if node := productmatrix.Unrepairable(f, psi); node >= 0 {
		return &DependentError{Lost: node}
	}
	return nil
}
