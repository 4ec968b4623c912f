package xlsx

import (
	"strconv"
	"sync/atomic"

	"bavcalc/calc"
)

// prepare reads what all sheets draw on: the shared strings and the number formats.
func (b *Book) prepare() error {
	if b.prepared {
		return nil
	}
	if part := b.related["sharedStrings"]; b.parts[PartKey(part)] != nil {
		if err := b.readSharedStrings(part); err != nil {
			return err
		}
	}
	if part := b.related["styles"]; b.parts[PartKey(part)] != nil {
		if err := b.readFormats(part); err != nil {
			return err
		}
	}
	b.prepared = true
	return nil
}

func (b *Book) readSharedStrings(part string) error {
	var count atomic.Int64
	pieces, err := parsePieces(b, part, "si", func(texts *[]string, text string) error {
		var store textStore
		s := scanner{rest: text}
		for s.next() {
			if s.opens("si") {
				*texts = append(*texts, store.keep(s.richText()))
			}
		}
		if s.broken {
			return errCutOff
		}
		return checkCells(count.Add(int64(len(*texts))))
	})
	if err != nil {
		return err
	}
	b.shared = make([]string, 0, count.Load())
	for _, texts := range pieces {
		b.shared = append(b.shared, *texts...)
	}
	return nil
}

func checkCells(count int64) error {
	if count > MaxCells {
		return PastLimit(calc.Say("it has more than %d million cells", MaxCells/1_000_000))
	}
	return nil
}

func (b *Book) readFormats(part string) error {
	text, err := b.text(part)
	if err != nil {
		return err
	}
	s, section := scanner{rest: text}, ""
	custom := map[string]Format{}
	for b.formats = nil; s.next(); {
		switch {
		case s.name == "numFmts" || s.name == "cellXfs":
			if section = s.name; s.closing || s.empty {
				section = ""
			}
		case s.opens("numFmt") && section == "numFmts":
			custom[s.attribute("numFmtId")] = ParseFormat(s.attribute("formatCode"))
		case s.opens("xf") && section == "cellXfs":
			id := s.attribute("numFmtId")
			format, isCustom := custom[id]
			if number, _ := strconv.Atoi(id); !isCustom {
				format = builtInFormat(number)
			}
			b.formats = append(b.formats, format)
		}
	}
	if s.broken {
		return damaged(part, errCutOff)
	}
	return nil
}

// Formats returns the number format of each cell style, once a sheet has been read.
func (b *Book) Formats() []Format { return b.formats }
