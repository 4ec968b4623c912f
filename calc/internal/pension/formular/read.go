package formular

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
)

const fieldsOfHeading = 3

func (f *form) read(line string) error {
	fields := strings.Split(line, "|")
	for i := range fields {
		fields[i] = strings.TrimSpace(fields[i])
	}
	fields = append(fields, make([]string, max(0, fieldsOfHeading-len(fields)))...)
	switch keyword, rest, _ := strings.Cut(fields[0], " "); keyword {
	case "form":
		f.Code, f.Title = rest, fields[1]
		law, _, _ := strings.Cut(fields[2], ",")
		f.source = calc.Source{Title: fields[2] + ", Formular " + f.Code, Short: law + ", " + f.Code}
	case "follows":
		f.Follows = rest
	case "table":
		f.Tables, f.columns = append(f.Tables, calc.FormTable{Code: rest, Title: fields[1]}), map[int]column{}
	case "column":
		return f.readColumn(rest, fields[1], fields[2:])
	default:
		return f.readRow(fields)
	}
	return nil
}

func (f *form) table() *calc.FormTable { return &f.Tables[len(f.Tables)-1] }

func columnCode(number int) string { return "SP" + strconv.Itoa(10000 + 10*number)[1:] }

func (f *form) readColumn(mark, title string, rules []string) error {
	number, err := strconv.Atoi(strings.TrimRight(mark, "#±"))
	if err != nil || number != len(f.columns)+1 {
		return errors.New("columns count from 1")
	}
	c := column{title: title, unit: calc.Euro, signed: strings.Contains(mark, "±")}
	if strings.Contains(mark, "#") {
		c.unit = calc.Count
	}
	for _, text := range rules {
		if text == "" {
			continue
		}
		r, err := readRule("* " + text)
		if err != nil {
			return err
		}
		c.rules = append(c.rules, r)
	}
	f.columns[number] = c
	f.table().Columns = append(f.table().Columns, calc.FormColumn{Code: columnCode(number), Title: title})
	return nil
}

func (f *form) readRow(fields []string) error {
	code, table := strings.Trim(fields[0], "!x> "), f.table()
	shown := calc.FormRow{Label: fields[1], Bold: strings.Contains(fields[0], "!"), Foreign: strings.Contains(fields[0], "x")}
	shown.Indent, shown.Cells = f.indentOf(shown.Label, strings.Contains(fields[0], ">")), make([]string, len(f.columns))
	r := row{code: code, label: fields[1], columns: f.columns}
	for _, mark := range strings.Fields(fields[2]) {
		c, err := f.readCell(code, mark)
		if err != nil {
			return err
		}
		r.cells, shown.Cells[c.column-1] = append(r.cells, c), c.name
	}
	for _, text := range fields[fieldsOfHeading:] {
		read, err := readRule(text)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(read.columns, func(column int) bool { return r.cell(column) == nil }) {
			return errors.New("a rule names a column that is crossed out")
		}
		r.rules = append(r.rules, read)
	}
	if code != "" {
		var err error
		if r.number, err = strconv.Atoi(code); err != nil {
			return err
		}
		shown.Code, f.rows = "ZE"+code, append(f.rows, r)
	}
	table.Rows = append(table.Rows, shown)
	return nil
}

func (f *form) readCell(code, mark string) (cell, error) {
	number, err := strconv.Atoi(strings.Trim(mark, "-+()±%"))
	if err != nil || number < 1 || number > len(f.columns) || code == "" {
		return cell{}, fmt.Errorf("%q is no cell", mark)
	}
	has := func(sign string) bool { return strings.Contains(mark, sign) }
	c := cell{column: number, subtotal: has("+"), minus: has("-"), ofWhich: has("("), signed: has("±"), percent: has("%")}
	c.name = "f" + f.Code[2:5] + "_ze" + code + "_sp" + columnCode(number)[2:]
	if f.released != nil {
		c.name, c.alias = f.released(code, number), c.name
	}
	return c, nil
}

func readRule(text string) (rule, error) {
	at := strings.IndexAny(text, "=~<")
	if at < 0 {
		return rule{}, fmt.Errorf("%q is no rule", text)
	}
	r := rule{operator: text[at : at+1], formula: strings.TrimSpace(text[at+1:])}
	for _, word := range strings.Fields(strings.ReplaceAll(text[:at], "*", "")) {
		number, err := strconv.Atoi(word)
		if err != nil {
			return r, fmt.Errorf("%q is no column", word)
		}
		r.columns = append(r.columns, number)
	}
	return r, nil
}

// indentOf follows the numbering, as in "5.1.3." or "(2.1)". A dependent row stands under the last one that is not.
func (f *form) indentOf(label string, marked bool) int {
	if marked || strings.HasPrefix(label, "davon") || strings.HasPrefix(label, "–") {
		return f.indent + 1
	}
	number, _ := splitNumber(label)
	f.indent = strings.Count(strings.Trim(number, "()."), ".")
	return f.indent
}

func splitNumber(label string) (number, wording string) {
	first, rest, _ := strings.Cut(label, " ")
	if first == "" || strings.Trim(first, "0123456789.()") != "" {
		return "", label
	}
	return first, rest
}
