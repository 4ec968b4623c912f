package sheet

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"bavcalc/workbook/internal/xlsx"
)

// rowsPerChunk is fixed, so that the bytes do not depend on the number of cores. A chunk should stay in a core's cache.
const rowsPerChunk = 400

// longSheet is the number of rows beyond which progress is reported.
const longSheet = 2000

// Write writes the workbook. progress, if set, hears how far the rows of a long sheet are.
func (b *Book) Write(out io.Writer, progress func(sheet string, done, total int)) error {
	frame, styleIndexes, err := b.buildFrame()
	if err != nil {
		return err
	}
	parts, err := zip.NewReader(bytes.NewReader(frame.Bytes()), int64(frame.Len()))
	if err != nil {
		return err
	}
	slices.SortFunc(parts.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	p := newPacker(out)
	for _, part := range parts.File {
		content, err := fs.ReadFile(parts, part.Name)
		if err != nil {
			return err
		}
		if strings.HasPrefix(part.Name, "xl/charts/chart") {
			content = b.withChartValues(content)
		} else if part.Name == "xl/workbook.xml" {
			content = b.withNames(content)
		}
		chunks, report := []chunk{literal(canonical(part.Name, content))}, func(int, int) {}
		if s := b.sheetOf(part.Name); s != nil {
			if chunks, err = s.chunks(content, styleIndexes); err != nil {
				return err
			}
			if progress != nil && s.lastRow > longSheet {
				report = func(done, total int) { progress(s.Name, done, total) }
			}
		}
		if err := p.add(part.Name, chunks, report); err != nil {
			return err
		}
	}
	return p.zip.Close()
}

func (b *Book) sheetOf(part string) *Sheet {
	for i, s := range b.sheets {
		if part == fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1) {
			return s
		}
	}
	return nil
}

var (
	sheetData   = regexp.MustCompile(`(?s)<sheetData>.*</sheetData>|<sheetData/>`)
	contentType = regexp.MustCompile(`<(Default|Override) [^>]*>(</(Default|Override)>)?`)
)

// chunks returns the sheet's part with our cells in place of excelize's.
func (s *Sheet) chunks(frame []byte, styleIndexes []int) ([]chunk, error) {
	at := sheetData.FindIndex(frame)
	if at == nil {
		return nil, fmt.Errorf("the frame of sheet %q has no place for cells", s.Name)
	}
	if s.lastRow > xlsx.MaxRows {
		return nil, fmt.Errorf("sheet %q has %d rows, more than Excel holds", s.Name, s.lastRow)
	}
	rows := newRowWriter(s, styleIndexes)
	head := frame[:at[0]]
	if len(s.folded) > 0 { // without it Excel shows no button to open a group
		head = bytes.Replace(head, []byte("<sheetFormatPr "), []byte(`<sheetFormatPr outlineLevelRow="1" `), 1)
	}
	chunks := []chunk{literal(slices.Concat(head, []byte("<sheetData>")))}
	for first := 1; first <= s.lastRow; first += rowsPerChunk {
		chunks = append(chunks, func(buffer []byte) []byte {
			return rows.appendRows(buffer, first, min(first+rowsPerChunk-1, s.lastRow))
		})
	}
	return append(chunks, literal(slices.Concat([]byte("</sheetData>"), frame[at[1]:]))), nil
}

func literal(content []byte) chunk {
	return func(buffer []byte) []byte { return append(buffer, content...) }
}

// canonical sorts the content types, which excelize lists in a different order each time.
func canonical(name string, content []byte) []byte {
	if name != "[Content_Types].xml" {
		return content
	}
	entries := contentType.FindAll(content, -1)
	slices.SortFunc(entries, bytes.Compare)
	return contentType.ReplaceAllFunc(content, func([]byte) []byte {
		next := entries[0]
		entries = entries[1:]
		return next
	})
}
