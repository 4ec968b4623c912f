package audit

import (
	"cmp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// compareByName compares all figures and tables: the declared ones in their order, then checks and unknown names.
func (c *Comparison) compareByName() {
	before, after := c.modulesOf(c.old), c.modulesOf(c.new)
	for _, module := range c.model.Modules() {
		if after[module] && !before[module] {
			c.Added = append(c.Added, module.Name)
		} else if before[module] && !after[module] {
			c.Removed = append(c.Removed, module.Name)
		}
	}
	checks := checksOf(c.model)
	for _, name := range c.names() {
		first := len(c.Changes)
		if c.old.Table(name) != nil || c.new.Table(name) != nil {
			c.compareTable(c.old.Table(name), c.new.Table(name))
		}
		if was, is := c.old.Single(name), c.new.Single(name); (was != nil || is != nil) && !staysNil(was, is) {
			c.compareFigure(was, is, []content.Pair{{}}, nil)
		}
		module := checks[name].module
		if d := c.model.Lookup(name); d != nil {
			module = d.Module
		}
		for i := range c.Changes[first:] {
			c.Changes[first+i].Label = cmp.Or(c.Changes[first+i].Label, checks[name].Label)
		}
		if c.As == Result && before[module] != after[module] {
			c.Changes = append(c.Changes[:first], slices.DeleteFunc(c.Changes[first:], c.goesWithItsModule)...)
		}
	}
	if c.As == Result {
		c.compareUnnamed(checks)
	}
	if name := cmp.Or(externalSum(c.old), externalSum(c.new)); name != "" {
		c.note(calc.Say("the list behind %s is longer than a sheet and stands in a CSV file, which is not compared", name))
	}
}

// goesWithItsModule reports whether a change says no more than that its module was added or removed.
func (c *Comparison) goesWithItsModule(change Change) bool {
	switch d := c.model.Lookup(change.Name); change.Section {
	case Headlines, Inputs, Replaced, TypedOver:
		return false
	case Verdicts:
		return d == nil || !d.Headline
	case RowsAdded, RowsRemoved:
		return d == nil || !d.IsInput()
	}
	return true
}

// modulesOf returns the modules that a result works out, or that an input workbook has entries for.
func (c *Comparison) modulesOf(book *content.Book) map[*calc.Module]bool {
	modules := map[*calc.Module]bool{}
	for _, f := range book.Figures() {
		if f.Def != nil && !f.Def.Module.Shared && (c.As == Input || f.Record.Role != "" || f.Def.IsStep()) {
			modules[f.Def.Module] = true
		}
	}
	return modules
}

func (c *Comparison) names() []string {
	var names, others []string
	for _, d := range c.model.Definitions() {
		if !content.IsOwn(d.Name) {
			names = append(names, d.Name)
		}
	}
	for _, f := range append(c.old.Figures(), c.new.Figures()...) {
		if f.Table == nil && f.Def == nil {
			others = append(others, f.Name)
		} else if f.Table != nil && f.Table.Def == nil {
			others = append(others, f.Table.Name)
		}
	}
	slices.Sort(others)
	return append(names, slices.Compact(others)...)
}

func (c *Comparison) compareTable(before, after *content.Table) {
	either := cmp.Or(after, before)
	none := &content.Table{Name: either.Name, Def: either.Def}
	before, after = cmp.Or(before, none), cmp.Or(after, none)
	added, removed := Change{Section: RowsAdded, Name: either.Name, Of: after.Length}, Change{Section: RowsRemoved, Name: either.Name, Of: before.Length}
	if either.Def != nil {
		added.Label, removed.Label = either.Def.Label, either.Def.Label
	}
	var common []content.Pair
	oldName, newName := before.RowNamer(), after.RowNamer()
	for _, pair := range content.MatchRows(before, after) {
		switch {
		case pair.Old == content.Absent:
			held, spot := rowContent(after, pair.New)
			added.Cells = append(added.Cells, CellChange{Row: newName(pair.New), New: held, newSpot: spot})
		case pair.New == content.Absent:
			held, spot := rowContent(before, pair.Old)
			removed.Cells = append(removed.Cells, CellChange{Row: oldName(pair.Old), Old: held, oldSpot: spot})
		default:
			common = append(common, pair)
		}
	}
	c.keep(added, removed)
	c.noteSorted(after, common)
	for _, column := range after.Columns {
		c.compareFigure(before.Column(column.Key), column, common, newName)
	}
	for _, column := range before.Columns {
		if after.Column(column.Key) == nil {
			c.compareFigure(column, nil, common, newName)
		}
	}
}

// noteSorted names a likely reason why a result is stale: Excel has sorted a list, and some formulas go by a row's position.
func (c *Comparison) noteSorted(t *content.Table, common []content.Pair) {
	inOrder := slices.IsSortedFunc(common, func(a, b content.Pair) int { return a.Old - b.Old }) &&
		slices.IsSortedFunc(common, func(a, b content.Pair) int { return a.New - b.New })
	if !inOrder && c.Old.Stale != c.New.Stale && t.Record.Role == "" && c.Old.Date.Equal(c.New.Date) {
		c.note(calc.Say("the rows of %s stand in another order; sorting in a result moves what goes by a row's position, and verify tells that from an edit", t.Name))
	}
}

// rowContent returns what a row holds besides its key and its formulas, and where it starts.
func rowContent(t *content.Table, row int) (calc.Value, content.Spot) {
	var parts []string
	for _, f := range t.Columns {
		if v := f.Values[row]; !v.IsBlank() && f.Formula(row) == nil && (f.Def == nil || !f.Def.IsKey()) {
			parts = append(parts, f.Key+" "+content.Plain(v, f.Unit()))
		}
	}
	if parts == nil {
		return calc.Value{}, t.FirstSpot(row)
	}
	return calc.TextValue(strings.Join(parts, "; ")), t.FirstSpot(row)
}

func (c *Comparison) keep(changes ...Change) {
	for _, change := range changes {
		if change.Cells != nil {
			c.Changes = append(c.Changes, change)
		}
	}
}

// compareFigure compares a single figure, or a column in the rows that both tables have. Either may be nil.
func (c *Comparison) compareFigure(before, after *content.Figure, pairs []content.Pair, rowName func(int) string) {
	either := cmp.Or(after, before)
	var cells [Values][]CellChange
	formulas := newFormulaChanges(before, after)
	wasReserved, isReserved := underReservation(c.old, before), underReservation(c.new, after)
	marked := wasReserved != isReserved && before != nil && after != nil && !c.lacksValues()
	if marked && either.Table != nil { // a column has one mark for all its rows
		cells[Verdicts], marked = []CellChange{{Remark: remarkOnMark(isReserved), OldReserved: wasReserved, NewReserved: isReserved}}, false
	}
	for done, pair := range pairs {
		from, to := c.originsOf(before, after, pair)
		cell := CellChange{Old: before.Value(pair.Old), New: after.Value(pair.New), Remark: remarkOn(from, to), OldReserved: wasReserved, NewReserved: isReserved}
		was, is := before.Formula(pair.Old), after.Formula(pair.New)
		moved := c.areStored(was, is) && (c.differs(cell.Old, cell.New, either.Unit()) || marked)
		respelled := from == calculated && to == calculated && !c.lacksFormulas() && formulas.isNew(was, is)
		if !moved && cell.Remark == nil && !respelled {
			continue
		}
		if cell.oldSpot, cell.newSpot = before.Spot(pair.Old), after.Spot(pair.New); rowName != nil {
			cell.Row = rowName(pair.New)
		}
		if respelled {
			cells[Formulas] = append(cells[Formulas], formulaChange(cell, was, is))
		}
		section := sectionOf(either, cell, max(from, to))
		if moved || cell.Remark != nil {
			cells[section] = append(withRoom(cells[section], len(pairs)-done), cell)
		}
		if shown := sectionOf(either, cell, calculated); moved && shown != section && either.Def != nil && either.Def.Headline && c.As == Result {
			cells[shown] = append(cells[shown], cell)
		}
	}
	for section, found := range cells {
		change := Change{Section: Section(section), Name: either.Name, Unit: either.Unit(), Cells: found}
		if either.Def != nil {
			change.Label = either.Def.Label
		}
		if either.Table != nil {
			change.Of = len(pairs)
		}
		c.keep(change)
	}
}

// staysNil reports whether a form's cell is empty in one workbook and a sum of 0 in the other.
func staysNil(before, after *content.Figure) bool {
	if !isFormCell(cmp.Or(after, before)) {
		return false
	}
	from, to := originOf(before, 0), originOf(after, 0)
	return min(from, to) == absent && max(from, to) == calculated && before.Value(0).Float() == 0 && after.Value(0).Float() == 0
}

// originsOf takes a constant for calculated where a file has lost all its formulas and the figure was written with some.
func (c *Comparison) originsOf(before, after *content.Figure, pair content.Pair) (from, to origin) {
	from, to = originOf(before, pair.Old), originOf(after, pair.New)
	restored := func(o, other origin, f *content.Figure, flat bool) origin {
		if flat && (o == typedOver || o != absent && other == calculated && f.Record.Shapes != "") {
			return calculated
		}
		return o
	}
	return restored(from, to, before, c.Old.flat), restored(to, from, after, c.New.flat)
}

// areStored reports whether two cells with these formulas, or none, both have their values.
func (c *Comparison) areStored(was, is *content.Formula) bool {
	return (was == nil || !c.Old.valueless) && (is == nil || !c.New.valueless)
}

// underReservation reports whether a verdict bears the mark: beside a single one, or in a column's heading.
func underReservation(book *content.Book, f *content.Figure) bool {
	const headingRows = 3
	if !f.Unit().IsText() || book.Sheet(f.Sheet) == nil {
		return false
	}
	marked := func(row, column int) bool { return book.Sheet(f.Sheet).At(row, column).Value.String() == calc.Reserved }
	if f.Table == nil {
		return marked(f.Spot(0).Row, f.Column+1)
	}
	for row := max(1, f.Table.Area.Top-headingRows); row < f.Table.Area.Top; row++ {
		if marked(row, f.Column) {
			return true
		}
	}
	return false
}

func remarkOnMark(isReserved bool) *calc.Message {
	if isReserved {
		return new(calc.Say("now under reservation"))
	}
	return new(calc.Say("no longer under reservation"))
}

func sectionOf(f *content.Figure, cell CellChange, o origin) Section {
	switch {
	case o == typedOver:
		return TypedOver
	case o == replacing:
		return Replaced
	case o == given:
		return Inputs
	case o == builtIn:
		return Parameters
	case f.Unit() == calc.Verdict || f.Unit() == calc.Text && f.Def.Headline:
		return Verdicts
	case f.Def == nil && (isVerdictOfCheck(cell.Old) || isVerdictOfCheck(cell.New)):
		return Verdicts
	case f.Def != nil && f.Def.Headline && f.Table == nil:
		return Headlines
	}
	return Results
}

var (
	nowTypedOver  = new(calc.Say("now a constant in place of the formula"))
	onceTypedOver = new(calc.Say("was a constant in place of the formula"))
	nowGiven      = new(calc.Say("now given"))
	onceGiven     = new(calc.Say("no longer given"))
)

// remarkOn describes a change of origin that counts even where the value stays.
func remarkOn(from, to origin) *calc.Message {
	switch {
	case from == to:
	case to == typedOver:
		return nowTypedOver
	case from == typedOver:
		return onceTypedOver
	case from == absent || to == absent:
	case to >= given && from < given:
		return nowGiven
	case from >= given && to < given:
		return onceGiven
	}
	return nil
}

// formulaChanges picks the changes of formula that are news. A row that merely takes another
// of its column's formulas, by becoming the last one for instance, is none.
type formulaChanges struct {
	before, after []string
	seen          map[[2]string]bool
}

func newFormulaChanges(before, after *content.Figure) formulaChanges {
	if before == nil || after == nil {
		return formulaChanges{}
	}
	return formulaChanges{before.Formulas(), after.Formulas(), map[[2]string]bool{}}
}

func (f formulaChanges) isNew(was, is *content.Formula) bool {
	if was.Same(is) || f.seen[[2]string{was.String(), is.String()}] {
		return false
	}
	f.seen[[2]string{was.String(), is.String()}] = true
	return was == nil || is == nil || !slices.Contains(f.after, was.Text) || !slices.Contains(f.before, is.Text)
}

func formulaChange(cell CellChange, was, is *content.Formula) CellChange {
	text := func(f *content.Formula) calc.Value {
		if f == nil {
			return calc.Value{}
		}
		return calc.TextValue(f.String())
	}
	cell.Old, cell.New, cell.Remark, cell.OldReserved, cell.NewReserved = text(was), text(is), nil, false, false
	return cell
}

var contradiction = new(calc.Say("does not show what the named cells give"))

// compareUnnamed looks at links, totals and the operands of checks. They repeat the named cells,
// so they are reported only where they stop doing so.
func (c *Comparison) compareUnnamed(checks map[string]check) {
	before, after := strays(c.old), strays(c.new)
	before = slices.DeleteFunc(before, func(s stray) bool { return !c.areStored(s.Formula, nil) })
	after = slices.DeleteFunc(after, func(s stray) bool { return !c.areStored(nil, s.Formula) })
	for _, s := range onlyIn(before, after) {
		c.keep(s.change(CellChange{Old: s.Value, New: s.want, oldSpot: s.Spot}, onceTypedOver))
	}
	for _, s := range onlyIn(after, before) {
		c.keep(s.change(CellChange{Old: s.want, New: s.Value, newSpot: s.Spot}, nowTypedOver))
	}
	if !c.Same() || c.Hidden > 0 || c.lacksValues() {
		return
	}
	was, is := unnamedFormulas(c.old, checks), unnamedFormulas(c.new, checks)
	if len(was) != len(is) {
		return // another layout
	}
	for i, now := range is {
		at := slices.IndexFunc(was, func(f unnamedFormula) bool { return f.Formula.Same(now.Formula) })
		cell := CellChange{oldSpot: was[i].Spot, newSpot: now.Spot}
		if at < 0 {
			c.keep(Change{Section: Formulas, Name: now.Place().String(), Cells: []CellChange{formulaChange(cell, was[i].Formula, now.Formula)}})
		} else if cell.Old, cell.New, cell.Remark = was[at].Value, now.Value, contradiction; !Agree(cell.Old, cell.New, now.unit) {
			c.keep(Change{Section: Results, Name: now.Place().String(), Unit: now.unit, Cells: []CellChange{cell}})
		}
	}
}

func (s stray) change(cell CellChange, ofConstant *calc.Message) Change {
	change := Change{Section: TypedOver, Name: s.Place().String(), Label: s.about, Unit: s.unit}
	if cell.Remark = ofConstant; s.Formula != nil || s.isEmptied() {
		change.Section, cell.Remark = Results, contradiction
	}
	change.Cells = []CellChange{cell}
	return change
}

// withRoom expects the remaining rows to change too once many have, since growing step by step would take longer than comparing.
func withRoom(cells []CellChange, remaining int) []CellChange {
	const many = 1000
	if len(cells) == many {
		return slices.Grow(cells, remaining)
	}
	return cells
}
