package layout

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf16"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// The columns of the watches on the state sheet.
const (
	watchNameColumn = iota + 6
	watchColumn
	snapshotColumn
)

// longestSnapshot is the length up to which a column is watched against a copy, and beyond which by a checksum.
const longestSnapshot = 1000

// watches writes a formula for each thing that a new run would treat differently.
func (w *reportWriter) watches(p *page, items []*calc.Item) xlsx.Area {
	area, spare := p.Area(p.row, watchColumn), snapshotColumn+2
	checksums := ofEach(items, func(it *calc.Item) string {
		if it.IsTable() || !it.Watched() || it.Length <= longestSnapshot {
			return ""
		}
		return checksumDiffers(it, w.areas[it.FullName])
	})
	for i, it := range items {
		var changes []string
		own := w.areas[it.FullName]
		if filled := filledNumbers(it); filled > 0 && it.Form() == nil {
			// Excel takes an emptied cell for zero, where a run would take its default or refuse.
			changes = append(changes, fmt.Sprintf("COUNT(%s)<>%d", own, filled))
		}
		switch {
		case it.IsTable():
			below := own
			below.Top, below.Bottom = own.Bottom+1, own.Bottom+1
			changes = append(changes, fmt.Sprintf("ROWS(%s)<>%d,COUNTA(%s)>0", it.Name, it.Length+1, below))
		case !it.Watched():
		case it.Parent == nil:
			changes = append(changes, differs(it, it.Name, p.value(snapshotColumn, 1, it.Value(), nil, plainStyle).Absolute()))
		case checksums[i] != "":
			changes = append(changes, checksums[i])
		default:
			copied := xlsx.Area{Top: area.Top, Left: spare, Bottom: area.Top + it.Length - 1, Right: spare}
			p.Text(area.Top-1, spare, 1, it.FullName, plainStyle)
			p.AddRun(sheet.Run{Top: area.Top, Column: spare, Length: it.Length, Cell: func(row int) sheet.Cell { return sheet.Cell{Value: it.Values[row]} }})
			changes = append(changes, "SUMPRODUCT(--("+differs(it, own.String(), copied.Absolute())+"))>0")
			spare++
		}
		if changes != nil {
			watch(p, it.FullName, changes...)
		}
	}
	asked := w.Result.Asked()
	for _, form := range w.official {
		for _, change := range w.formChanges(form, asked) {
			watch(p, form.Code, change)
		}
	}
	area.Bottom = max(area.Top, p.row-1)
	return area
}

func watch(p *page, name string, changes ...string) {
	p.Text(p.row, watchNameColumn, 1, name, plainStyle)
	p.value(watchColumn, 1, calc.IntValue(0), sheet.NewFormula("IFERROR(IF(OR("+strings.Join(changes, ",")+"),1,0),1)"), plainStyle)
	p.row++
}

// formChanges finds an emptied sum, which a run would work out, and an entry in an empty cell that no live formula reads or that chooses a branch.
func (w *reportWriter) formChanges(form *calc.Form, asked map[*calc.Definition]bool) []string {
	const mostArguments = 250
	var sums, unread, changes []string
	for _, name := range form.Names() {
		if it := w.Result.Item(name); it == nil || asked[it.Definition] && it.Value().IsBlank() {
			unread = append(unread, name)
		} else if it.Default != "" && it.Value().IsNumber() {
			sums = append(sums, name)
		}
	}
	for names := range slices.Chunk(sums, mostArguments) {
		changes = append(changes, fmt.Sprintf("COUNT(%s)<>%d", strings.Join(names, ","), len(names)))
	}
	for names := range slices.Chunk(unread, mostArguments) {
		changes = append(changes, fmt.Sprintf("COUNT(%s)>0", strings.Join(names, ",")))
	}
	return changes
}

// filledNumbers counts the numbers of an input or a parameter that may not simply be left out.
func filledNumbers(it *calc.Item) int {
	count := 0
	if !it.Optional && (it.Default != "" || it.Has(calc.Typed) || it.Has(calc.Constant)) {
		for _, v := range it.Values {
			if v.IsNumber() {
				count++
			}
		}
	}
	return count
}

// differs allows a calculated number the noise of Excel's own arithmetic.
func differs(it *calc.Item, now, then string) string {
	if it.Unit.IsText() || !it.Has(calc.Calculated) {
		return now + "<>" + then
	}
	return fmt.Sprintf("ABS(%s-%s)>1E-9*(1+ABS(%[2]s))", now, then)
}

// checksumDiffers weights each row differently, so that swapped and offsetting entries show too.
func checksumDiffers(it *calc.Item, area xlsx.Area) string {
	const weights = 97
	cells, code := area.String(), calc.Value.Float
	switch words := it.Words(); {
	case len(words) > 0:
		terms := make([]string, len(words))
		for i, word := range words {
			terms[i] = fmt.Sprintf(`(%s="%s")*%d`, cells, word, i+1)
		}
		cells, code = strings.Join(terms, "+"), func(v calc.Value) float64 { return float64(slices.Index(words, v.String()) + 1) }
	case it.Unit.IsText():
		cells, code = "LEN("+cells+")", func(v calc.Value) float64 { return float64(len(utf16.Encode([]rune(v.String())))) }
	}
	var sum, size float64
	for row, v := range it.Values {
		term := float64(code(v) * float64((area.Top+row)%weights+1)) // the conversion forbids a fused multiply-add
		sum, size = sum+term, size+math.Abs(term)
	}
	noise := calc.FloatValue(size * 1e-12)
	return fmt.Sprintf("ABS(SUMPRODUCT(%s,MOD(ROW(%s),%d)+1)-(%s))>%s", cells, area, weights, calc.FloatValue(sum), noise)
}
