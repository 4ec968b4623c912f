package workbook

import (
	"io"

	"bavcalc/workbook/internal/disk"
)

// ErrInUse is the reason why a workbook that is open in a spreadsheet program is not replaced.
var ErrInUse = disk.ErrInUse

// Output is a file to be written.
type Output struct {
	Path  string
	Write func(io.Writer) error
}

// Save writes a file whole or not at all: an earlier file of that name stays until the new one is complete.
func Save(path string, write func(io.Writer) error) error { return SaveAll(Output{path, write}) }

// SaveAll writes files that belong together. No earlier file is replaced until all new ones are complete.
func SaveAll(outputs ...Output) error {
	return disk.SaveAll(each(outputs, func(o Output) disk.Output { return disk.Output(o) })...)
}

// AbandonSaves removes the temporary files of the saves under way, and then calls exit.
// No save starts or ends in between.
func AbandonSaves(exit func()) { disk.AbandonSaves(exit) }

// Replaceable returns why an existing file cannot be written over just now, or nil.
func Replaceable(path string) error { return disk.Replaceable(path) }
