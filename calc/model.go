package calc

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc/parallel"
)

// Model is a set of modules with their formulas parsed and checked. It is safe for concurrent use.
type Model struct {
	modules     []*Module
	definitions []*Definition // single figures and tables, in the order of their declaration
	byName      map[string]*Definition
	checks      []*Definition
	kernels     map[*Kernel]*Definition
	all         []*Definition // with columns, checks and kernels
	results     map[*Part][]*Definition
	forms       map[*Form]formShape
	faults      []error
}

// NewModel returns the model of these modules and of those that they use.
// An error is a fault in a declaration.
func NewModel(modules ...*Module) (*Model, error) {
	m := &Model{byName: map[string]*Definition{}, kernels: map[*Kernel]*Definition{}, forms: map[*Form]formShape{}}
	for _, module := range modules {
		m.addModule(module)
	}
	for _, d := range m.all {
		m.connectFeed(d)
	}
	m.sideBySide((*Model).parse)
	for _, d := range m.all {
		m.parseBorrowed(d)
	}
	m.sideBySide((*Model).checkDeclaration)
	m.sideBySide((*Model).checkReferences)
	m.checkParts()
	if len(m.faults) == 0 {
		m.findCycles()
		m.findResults()
	}
	return m, errors.Join(m.faults...)
}

// sideBySide takes a step for all definitions, on several cores, since every start of the program waits for it.
// The step must change nothing in the model but its faults, which keep their order.
func (m *Model) sideBySide(step func(*Model, *Definition)) {
	const share = 256
	var parts []*Model
	var working parallel.Group
	for definitions := range slices.Chunk(m.all, share) {
		part := *m
		part.faults, parts = nil, append(parts, &part)
		working.Go(func() {
			for _, d := range definitions {
				step(&part, d)
			}
		})
	}
	working.Wait()
	for _, part := range parts {
		m.faults = append(m.faults, part.faults...)
	}
}

// Modules returns the modules, each after those that it uses.
func (m *Model) Modules() []*Module { return m.modules }

// Module returns the module of that name, or nil.
func (m *Model) Module(name string) *Module {
	for _, module := range m.modules {
		if module.Name == Fold(name) {
			return module
		}
	}
	return nil
}

// Definitions returns all single figures and tables, in the order of their declaration.
func (m *Model) Definitions() []*Definition { return m.definitions }

// Lookup returns the figure, table or table.column, however its name is spelled, or nil.
func (m *Model) Lookup(name string) *Definition {
	if d, exact := m.byName[name]; exact {
		return d
	}
	return m.byName[Fold(name)]
}

// IsCheck reports whether name is that of a check.
func (m *Model) IsCheck(name string) bool {
	if figure, isProbe := strings.CutSuffix(Fold(name), Fold(probeSuffix)); isProbe && m.Lookup(figure) != nil && m.Lookup(figure).Compared {
		return true
	}
	return slices.ContainsFunc(m.checks, func(d *Definition) bool { return strings.EqualFold(d.Name, name) })
}

func (m *Model) addModule(module *Module) {
	if slices.Contains(m.modules, module) {
		return
	}
	for _, used := range module.Uses {
		m.addModule(used)
	}
	m.modules = append(m.modules, module)
	for p := range module.Parts {
		part := &module.Parts[p]
		for t := range part.Tables {
			m.addTable(&part.Tables[t], module, part)
		}
		for _, figure := range part.Figures {
			m.definitions = append(m.definitions, m.addFigure(&Definition{Figure: figure, Module: module, Part: part}))
		}
		if part.Form != nil {
			m.addForm(module, part, m.definitions[len(m.definitions)-len(part.Figures):])
		}
		for c := range part.Checks {
			check := &part.Checks[c]
			figure := Figure{Name: check.Name, Label: check.Label, Unit: check.Unit, Formula: check.Formula, Source: check.Source}
			m.checks = append(m.checks, m.add(&Definition{Figure: figure, FullName: check.Name, Module: module, Part: part, check: check}))
		}
	}
}

func (m *Model) addTable(table *Table, module *Module, part *Part) {
	heading := Figure{Name: table.Name, Label: table.Label, Hint: table.Hint, Source: table.Source, Unlisted: table.Unlisted}
	d := m.addFigure(&Definition{Figure: heading, Module: module, Part: part, Table: table})
	d.kernel = m.addKernel(table.Kernel, d)
	m.definitions = append(m.definitions, d)
	columns := table.Columns
	if table.Lender != "" {
		columns = append(slices.Clip(columns), lenderRowColumn(table))
	}
	for _, figure := range columns {
		if figure.Source == (Source{}) {
			figure.Source = d.Source
		}
		column := m.addFigure(&Definition{Figure: figure, Module: module, Part: part, Table: table, Parent: d})
		if column.kernel == nil && figure.Formula == "" && figure.Default == "" {
			column.kernel = d.kernel
		}
		d.Columns = append(d.Columns, column)
	}
}

func (m *Model) addFigure(d *Definition) *Definition {
	d.FullName = d.Name
	if d.Parent != nil {
		d.FullName = d.Parent.Name + "." + d.Name
	}
	m.addName(d.FullName, d)
	if d.Alias != "" {
		m.addName(d.Alias, d)
	}
	m.add(d)
	d.kernel = m.addKernel(d.Kernel, d)
	if d.Choices != nil {
		d.spelling = map[string]string{}
	}
	for _, choice := range d.Choices {
		spellings := strings.Split(choice, "|")
		for _, spelling := range spellings {
			d.spelling[Fold(spelling)], d.spelling[spelling] = spellings[0], spellings[0]
		}
	}
	return d
}

func (m *Model) addName(name string, d *Definition) {
	folded := Fold(name)
	if m.byName[folded] != nil {
		m.fault(d, "is declared twice; Excel ignores case")
	}
	m.byName[name], m.byName[folded] = d, d
}

// addKernel makes a kernel a step like any other, whose formula merely lists its needs.
func (m *Model) addKernel(kernel *Kernel, firstOutput *Definition) *Definition {
	if kernel != nil && m.kernels[kernel] == nil {
		const mostArguments = 255
		var lists []string
		for needs := range slices.Chunk(append([]string{"0"}, kernel.Needs...), mostArguments) {
			lists = append(lists, "COUNT("+strings.Join(needs, ", ")+")")
		}
		m.kernels[kernel] = m.add(&Definition{
			Figure:   Figure{Label: kernel.Method, Formula: strings.Join(lists, " + "), Kernel: kernel},
			FullName: firstOutput.FullName, Module: firstOutput.Module, Part: firstOutput.Part,
		})
	}
	return m.kernels[kernel]
}

func (d *Definition) isKernel() bool { return d.Name == "" }

func (m *Model) add(d *Definition) *Definition {
	if d.Source == (Source{}) {
		d.Source = d.Part.Source
	}
	d.position, m.all = len(m.all), append(m.all, d)
	return d
}

func (m *Model) fault(d *Definition, problem string) {
	m.faults = append(m.faults, fmt.Errorf("%s: %s", d.FullName, problem))
}

func (m *Model) connectFeed(d *Definition) {
	if d.Feeds == "" {
		return
	}
	switch fed := m.byName[d.Feeds]; {
	case fed == nil || !fed.IsInput():
		m.fault(d, "Feeds must name an input")
	case fed.Default == "":
		fed.Default = d.FullName
	default:
		fed.Default = fmt.Sprintf("WHEN(KNOWN(%s), %[1]s, %s)", d.FullName, fed.Default)
	}
}
