//go:build !windows

package disk

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"

	"bavcalc/calc"
)

// checkNotOpen looks for the owner files of Excel and LibreOffice. The system would let us replace the
// workbook, but the program would go on showing the old figures, and put them back with its next save.
func checkNotOpen(path string) error {
	folder, name := filepath.Split(path)
	for _, owner := range []string{"~$" + name, ".~lock." + name + "#"} {
		if _, err := os.Stat(folder + owner); err == nil {
			return calc.Errorf("%s (if it is closed, delete %s)", ErrInUse, folder+owner)
		}
	}
	return nil
}

func isDiskFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG)
}

func isHeldBriefly(error) bool { return false }

func openShared(path string) (*os.File, error) { return os.Open(path) }
