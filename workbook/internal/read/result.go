package read

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// entries returns a result's record of what bavcalc wrote, or nil for any other workbook.
func (f *File) entries() map[string]manifest.Entry {
	sheet, area, isResult := f.ownArea(manifest.EntriesName)
	if !isResult {
		return nil
	}
	entries := map[string]manifest.Entry{}
	for _, row := range rowsIn(sheet, xlsx.Area{Top: area.Top + 1, Bottom: area.Bottom}) {
		text := func(i int) string { return row.At(area.Left + i).Value.String() }
		entries[text(0)] = manifest.Entry{Role: manifest.Role(text(1)), Shapes: text(2), Digest: text(3)}
	}
	return entries
}

// edited reports whether the user has changed values that ship with the program.
func (r *reader) edited(d *calc.Definition, cells []xlsx.Cell) bool {
	entry := r.written[d.FullName]
	return entry.Role == manifest.BuiltIn && entry.Digest != plainDigest(cells)
}

func plainDigest(cells []xlsx.Cell) string {
	values := make([]calc.Value, len(cells))
	for i, cell := range cells {
		if cell.Formula == nil {
			values[i] = cell.Value
		}
	}
	return manifest.Digest(values)
}

// dropWritten empties the cells of a result that are not inputs. Where the user has typed over
// one of them, it warns that the entry is not kept.
func (r *reader) dropWritten(d *calc.Definition, cells []xlsx.Cell, edited bool, place func(i int) calc.Place) {
	entry, recorded := r.written[d.FullName]
	if !recorded {
		return
	}
	rowsGenerated := d.Parent != nil && r.written[d.Parent.Name].Role == manifest.Generated
	takesInput := entry.Role == manifest.Mixed || entry.Role == manifest.BuiltIn && edited ||
		entry.Role == manifest.Calculated && d.Default != "" && !rowsGenerated
	valuesIntact := entry.Digest != "" && entry.Digest == plainDigest(cells)
	isOwn, warned := ownFormulas(entry), false
	for i, cell := range cells {
		own := cell.Formula != nil && isOwn(cell.Formula.Text)
		if takesInput && !own {
			continue
		}
		if !own && !valuesIntact && !isEmpty(cell) && !warned {
			warned = true
			at := i
			if entry.Digest != "" {
				at = 0 // a digest does not tell which value changed
			}
			r.report(calc.Warning, d.FullName, place(at), calc.Say("was typed over in the result and is calculated afresh; to replace a step, give it in the input"))
		}
		cells[i] = xlsx.Cell{}
	}
}

// ownFormulas returns a test for the formulas that bavcalc wrote.
func ownFormulas(entry manifest.Entry) func(formula string) bool {
	known := map[string]bool{}
	var key []byte
	return func(formula string) bool {
		// Down a column only row numbers change, so most formulas need no closer look.
		key = key[:0]
		inRowNumber := false
		for i := range len(formula) {
			inRowNumber = formula[i]-'0' <= 9 && i > 0 && (inRowNumber || formula[i-1]-'A' < 26)
			if !inRowNumber {
				key = append(key, formula[i])
			}
		}
		own, seen := known[string(key)]
		if !seen {
			own = strings.Contains(entry.Shapes, manifest.Shape(formula))
			known[string(key)] = own
		}
		return own
	}
}
