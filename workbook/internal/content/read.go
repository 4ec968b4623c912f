package content

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"time"

	"bavcalc/calc"
	"bavcalc/calc/parallel"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// Sheet is a sheet with the names that stand on it.
type Sheet struct {
	*xlsx.Sheet
	book    *Book
	singles map[[2]int][]*Figure // by row and column
	tables  []*Table
	origins func() map[string]xlsx.Area // the first cell of each shared formula
}

func newBook() *Book { return &Book{singles: map[string]*Figure{}, tables: map[string]*Table{}} }

// Sheet returns the sheet of that name, or nil.
func (b *Book) Sheet(name string) *Sheet {
	at := slices.IndexFunc(b.Sheets, func(s *Sheet) bool { return strings.EqualFold(s.Name, name) })
	if at < 0 {
		return nil
	}
	return b.Sheets[at]
}

// ReadSheets reads a workbook without regard to its names.
func ReadSheets(file *xlsx.Book) (*Book, error) {
	b := newBook()
	for _, name := range file.SheetNames {
		cells, err := file.Sheet(name)
		if err != nil {
			return nil, err
		}
		s := &Sheet{Sheet: withPlainDates(file, cells), book: b, singles: map[[2]int][]*Figure{}}
		s.origins = sync.OnceValue(s.Origins)
		b.Sheets = append(b.Sheets, s)
	}
	return b, nil
}

// ReadResult reads a result workbook as it is stored.
func ReadResult(file *xlsx.Book, model *calc.Model) (*Book, error) {
	b, err := ReadSheets(file)
	if err != nil {
		return nil, err
	}
	names := slices.Clone(file.Names)
	slices.SortStableFunc(names, func(a, b xlsx.Name) int { return cmp.Compare(calc.Fold(a.Name), calc.Fold(b.Name)) })
	targets, recorded := map[string]string{}, b.recordedNames(names)
	for _, name := range names {
		if name.Scope == "" {
			targets[calc.Fold(name.Name)] = name.RefersTo
		}
	}
	for _, name := range names {
		switch key := calc.Fold(name.Name); {
		case strings.HasPrefix(key, "_"): // Excel's own, for printing and filtering
		case isAlias(key, model) && name.Scope == "" && name.RefersTo == targets[calc.Fold(model.Lookup(key).Name)]:
			b.Aliases = append(b.Aliases, model.Lookup(key).Alias)
		case isAlias(key, model), name.Scope != "" && targets[key] != "", !IsOwn(key) && model.Lookup(key) == nil && !recorded[key] && !b.isCheck(name, model):
			b.OtherNames = append(b.OtherNames, name)
		default:
			b.locate(name, model)
		}
	}
	for _, table := range b.Tables {
		b.Sheet(table.Area.Sheet).findColumns(table)
	}
	var reading parallel.Group
	for _, s := range b.Sheets {
		reading.Go(s.readFigures)
	}
	reading.Wait()
	b.readRecords()
	return b, nil
}

// isAlias reports whether a folded name is a figure's second, which no formula of the program uses.
func isAlias(key string, model *calc.Model) bool {
	d := model.Lookup(key)
	return d != nil && d.Alias != "" && calc.Fold(d.Alias) == key
}

// recordedNames returns the figures and tables that the hidden sheet lists, whichever version knows them.
func (b *Book) recordedNames(names []xlsx.Name) map[string]bool {
	recorded := map[string]bool{}
	for _, name := range names {
		area, _ := xlsx.ParseArea(name.RefersTo)
		if s := b.Sheet(area.Sheet); s != nil && strings.EqualFold(name.Name, manifest.EntriesName) {
			for _, row := range s.From(area.Top) {
				figure, _, _ := strings.Cut(row.At(area.Left).Value.String(), ".")
				recorded[calc.Fold(figure)] = true
			}
		}
	}
	return recorded
}

// isCheck knows another version's check by its verdict.
func (b *Book) isCheck(name xlsx.Name, model *calc.Model) bool {
	area, _ := xlsx.ParseArea(name.RefersTo)
	s := b.Sheet(area.Sheet)
	if s == nil || !model.Claims(name.Name) {
		return false
	}
	verdict := s.At(area.Top, area.Left).Value.String()
	return model.IsCheck(name.Name) || verdict == calc.Met || verdict == calc.NotMet
}

func (b *Book) locate(name xlsx.Name, model *calc.Model) {
	area, isArea := xlsx.ParseArea(name.RefersTo)
	s, d, key := b.Sheet(area.Sheet), model.Lookup(name.Name), calc.Fold(name.Name)
	if !isArea || s == nil || b.singles[key] != nil || b.tables[key] != nil {
		return
	}
	if area.Sheet = s.Name; d != nil {
		name.Name = d.FullName
	}
	isCell := area.Top == area.Bottom && area.Left == area.Right
	switch {
	case d != nil && d.IsTable() || !isCell && d == nil:
		table := &Table{Name: name.Name, Def: d, Area: area}
		b.Tables, b.tables[key], s.tables = append(b.Tables, table), table, append(s.tables, table)
	case isCell:
		f := &Figure{Name: name.Name, Def: d, Sheet: s.Name, Column: area.Left, lines: []int{area.Top}}
		at := [2]int{area.Top, area.Left}
		b.Singles, b.singles[key], s.singles[at] = append(b.Singles, f), f, append(s.singles[at], f)
	}
}

func (s *Sheet) findColumns(t *Table) {
	var lines []int
	for _, row := range s.From(t.Area.Top + 1) {
		number := int(row.Number)
		if number > t.Area.Bottom+1 || number > t.Area.Bottom && (IsOwn(t.Name) || s.isNamed(number, t.Area.Left)) {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c xlsx.Cell) bool {
			return int(c.Column) >= t.Area.Left && int(c.Column) <= t.Area.Right && !isEmpty(c)
		}) {
			lines, t.Area.Bottom = append(lines, number), max(t.Area.Bottom, number)
		}
	}
	t.Length = len(lines)
	for column := t.Area.Left; column <= t.Area.Right; column++ {
		f := &Figure{Key: strings.TrimSpace(s.At(t.Area.Top, column).Value.String()), Table: t, Sheet: s.Name, Column: column, lines: lines}
		if t.Def != nil && t.Def.Column(f.Key) != nil {
			f.Def = t.Def.Column(f.Key)
			f.Key = f.Def.Name
		}
		if f.Name = t.Name + "." + f.Key; f.Key != "" && t.Column(f.Key) == nil {
			t.Columns = append(t.Columns, f)
		}
	}
}

func isEmpty(cell xlsx.Cell) bool { return cell.Formula == nil && valueOf(cell).IsBlank() }

// valueOf takes an empty text for no value, since office programs store it either way.
func valueOf(cell xlsx.Cell) calc.Value {
	if cell.Value.IsText() && cell.Value.String() == "" {
		return calc.Value{}
	}
	return cell.Value
}

func (s *Sheet) isNamed(row, column int) bool {
	return s.singles[[2]int{row, column}] != nil || s.tableAt(row, column) != nil
}

func (s *Sheet) tableAt(row, column int) *Table {
	for _, t := range s.tables {
		if t.Area.Contains(row, column) {
			return t
		}
	}
	return nil
}

func (s *Sheet) readFigures() {
	for _, figures := range s.singles {
		for _, f := range figures {
			s.readFigure(f)
		}
	}
	var reading parallel.Group
	for _, t := range s.tables {
		for _, f := range t.Columns {
			reading.Go(func() { s.readFigure(f) })
		}
	}
	reading.Wait()
}

func (s *Sheet) readFigure(f *Figure) {
	f.Values = make([]calc.Value, len(f.lines))
	if len(f.lines) == 0 {
		return
	}
	rows, speller := s.From(f.lines[0]), s.Speller()
	for i, line := range f.lines {
		for len(rows) > 0 && int(rows[0].Number) < line {
			rows = rows[1:]
		}
		if len(rows) == 0 || int(rows[0].Number) != line {
			continue
		}
		cell := rows[0].At(f.Column)
		if f.Values[i] = valueOf(cell); cell.Formula == nil {
			continue
		}
		if f.formulas == nil {
			f.formulas = make([]*Formula, len(f.lines))
		}
		f.formulas[i] = speller.Spell(line, cell)
	}
}

func (b *Book) readRecords() {
	records := b.Table(manifest.EntriesName)
	for row := 0; records != nil && row < records.Length; row++ {
		name := records.Text(row, 0)
		record := manifest.Entry{Role: manifest.Role(records.Text(row, 1)), Shapes: records.Text(row, 2), Digest: records.Text(row, 3)}
		if table := b.Table(name); table != nil {
			table.Record = record
		} else if f := b.Figure(name); f != nil {
			f.Record = record
		}
	}
}

// withPlainDates counts every date from 1900, however the workbook stores it, so that the same day is the same number.
func withPlainDates(file *xlsx.Book, stored *xlsx.Sheet) *xlsx.Sheet {
	formats := file.Formats()
	isOdd := func(cell xlsx.Cell) bool {
		return cell.Kind == xlsx.ISODate || file.Date1904 && cell.Kind == xlsx.Number && int(cell.Style) < len(formats) && formats[cell.Style].Date
	}
	sheet := *stored
	for i, row := range stored.Rows {
		if !slices.ContainsFunc(row.Cells, isOdd) {
			continue
		}
		if &sheet.Rows[0] == &stored.Rows[0] {
			sheet.Rows = slices.Clone(stored.Rows) // the reader of inputs shares the stored ones
		}
		sheet.Rows[i].Cells = slices.Clone(row.Cells)
		for at, cell := range row.Cells {
			if isOdd(cell) {
				sheet.Rows[i].Cells[at].Value, sheet.Rows[i].Cells[at].Kind = serialOf(cell), xlsx.Number
			}
		}
	}
	return &sheet
}

func serialOf(cell xlsx.Cell) calc.Value {
	if cell.Kind == xlsx.Number {
		return calc.FloatValue(cell.Value.Float() + xlsx.Days1904)
	}
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", "15:04:05"} {
		if t, err := time.Parse(layout, strings.TrimSuffix(cell.Value.String(), "Z")); err == nil {
			days := t.Sub(t.Truncate(24*time.Hour)).Hours() / 24
			if t.Year() > 0 {
				days += calc.DateValue(t).Float()
			}
			return calc.FloatValue(days)
		}
	}
	return cell.Value
}
