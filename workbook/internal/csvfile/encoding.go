package csvfile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"bavcalc/calc"
)

var saveAs = calc.Say(`save it as "CSV UTF-8"`)

// decode returns the text of a file, and whether it had to be taken for Windows-1252.
func decode(data []byte) (text string, codePage bool, err error) {
	data, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	switch order := byteOrder(data); {
	case order != nil:
		text, err = decodeUTF16(data, order)
	case bytes.IndexByte(data, 0) >= 0:
		err = errNoText
	case utf8.Valid(data):
		text = string(data)
	case marked || hasUTF8Umlaut(data):
		err = calc.Errorf("line %d is not UTF-8 text, as other lines are; %s", lineAt(data, firstInvalid(data)), saveAs)
	default:
		text, err = decodeWindows1252(data)
		codePage = true
	}
	return text, codePage, err
}

var errNoText = calc.Errorf("it is neither a workbook nor a text in UTF-8, UTF-16 or Windows-1252; %s", saveAs)

// byteOrder recognises UTF-16 by its mark, or else by the zero in every other byte of Latin text.
func byteOrder(data []byte) binary.ByteOrder {
	var zeros [2]int
	sample := data[:min(len(data), 256)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}) || zeros[1]*3 > len(sample):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}) || zeros[0]*3 > len(sample):
		return binary.BigEndian
	}
	return nil
}

func decodeUTF16(data []byte, order binary.ByteOrder) (string, error) {
	if len(data)%2 != 0 {
		return "", calc.Errorf("the file is cut off in the middle of a character; export or copy it again")
	}
	var text strings.Builder
	text.Grow(len(data) / 2)
	for ; len(data) > 0; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) && len(data) >= 4 {
			data = data[2:]
			r = utf16.DecodeRune(r, rune(order.Uint16(data)))
		}
		if r == 0 || r == utf8.RuneError || utf16.IsSurrogate(r) {
			return "", errNoText
		}
		text.WriteRune(r)
	}
	return strings.TrimPrefix(text.String(), "\uFEFF"), nil
}

// windows1252 holds the characters 0x80 to 0x9F, with a space where there is none. The others are those of Unicode.
var windows1252 = []rune("€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ")

func decodeWindows1252(data []byte) (string, error) {
	var text strings.Builder
	text.Grow(len(data) + len(data)/16)
	for at, b := range data {
		switch {
		case b < 0x80 || b >= 0xA0:
			text.WriteRune(rune(b))
		case windows1252[b-0x80] == ' ':
			return "", calc.Errorf("line %d is neither UTF-8 nor Windows-1252 text; %s", lineAt(data, at), saveAs)
		default:
			text.WriteRune(windows1252[b-0x80])
		}
	}
	return text.String(), nil
}

func hasUTF8Umlaut(data []byte) bool {
	for _, r := range "äöüÄÖÜß€" {
		if bytes.ContainsRune(data, r) {
			return true
		}
	}
	return false
}

func firstInvalid(data []byte) int {
	for at := 0; ; {
		r, size := utf8.DecodeRune(data[at:])
		if r == utf8.RuneError && size <= 1 {
			return at
		}
		at += size
	}
}

func lineAt(data []byte, at int) int {
	return 1 + max(bytes.Count(data[:at], []byte("\n")), bytes.Count(data[:at], []byte("\r")))
}
