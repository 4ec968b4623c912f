package xlsx

import (
	"archive/zip"
	"unicode/utf8"

	"bavcalc/calc"
)

// The limits of what is read, beside the size of a sheet. docs/reading.md states them.
const (
	MaxFileSize = 1 << 30
	MaxCells    = 60_000_000 // with content, in one file
	MaxText     = 32_767     // characters in a cell, as in Excel

	maxUnpacked = 8 << 30
	maxParts    = 20_000
	maxMarkup   = 32 << 20 // of one row, or of a part that holds no cells
	maxGain     = 200      // of packing, for parts past maxMarkup; a sheet gains 5 to 30
)

// ErrLimit says that a file is past one of the limits.
var ErrLimit = calc.Errorf("it is past bavcalc's limits")

// PastLimit returns an ErrLimit that says which.
func PastLimit(which calc.Message) error { return calc.Errorf("%s: %s", ErrLimit, which) }

// CheckSize refuses an archive by the sizes that it declares, to which archive/zip then holds its members.
func CheckSize(archive *zip.Reader) error {
	if len(archive.File) > maxParts {
		return PastLimit(calc.Say("it has more than %d parts", maxParts))
	}
	left := uint64(maxUnpacked)
	for _, part := range archive.File {
		switch size := part.UncompressedSize64; {
		case size > left:
			return PastLimit(calc.Say("it unpacks to more than %d GB", maxUnpacked>>30))
		case size > maxMarkup && size/maxGain > part.CompressedSize64:
			return PastLimit(calc.Say("a part of it unpacks to more than %d times its size", maxGain))
		default:
			left -= size
		}
	}
	return nil
}

// CheckText refuses a text that is too long for a cell.
func CheckText(text string) error {
	if len(text) > MaxText && utf8.RuneCountInString(text) > MaxText {
		return PastLimit(calc.Say("a cell has more than %d characters", MaxText))
	}
	return nil
}
