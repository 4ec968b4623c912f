package workbooktest

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"bavcalc/workbook/internal/xlsx"
)

var numberSyntax = regexp.MustCompile(`^-?\d+(\.\d+)?([Ee][-+]?\d+)?$`)

func (in *inspection) worksheet(sheet *element) {
	const mostBreaks = 1023
	last := 0.0
	for _, column := range sheet.below("col") {
		in.demand(column.number("min") > last && column.number("max") >= column.number("min"), "column", column.get("min"), "is out of order")
		last = column.number("max")
	}
	in.rows(sheet.below("row"))
	in.disjoint(sheet.below("mergeCell"), "ref")
	in.disjoint(sheet.below("dataValidation"), "sqref")
	for _, rule := range sheet.below("dataValidation") {
		in.validation(rule)
	}
	for _, f := range slices.Concat(sheet.below("f"), sheet.below("formula"), sheet.below("formula1"), sheet.below("formula2")) {
		in.formula(f.Text)
	}
	for _, link := range sheet.below("hyperlink") {
		in.reference(link.get("location"))
	}
	for _, line := range append(sheet.below("oddHeader"), sheet.below("oddFooter")...) {
		in.limit("a page header", line.Text, 255)
	}
	in.demand(len(sheet.below("brk")) <= mostBreaks, "has too many page breaks")
}

func (in *inspection) rows(rows []*element) {
	const tallest = 409
	lastRow := 0
	for _, row := range rows {
		number, lastColumn := int(row.number("r")), 0
		in.demand(number > lastRow && number <= xlsx.MaxRows, "row", row.get("r"), "is out of order")
		in.demand(row.number("ht") <= tallest, "row", row.get("r"), "is too tall")
		for _, cell := range row.Children {
			at, valid := xlsx.ParseCells("", cell.get("r"))
			in.demand(valid && at.Top == number && at.Left > lastColumn, "cell", cell.get("r"), "is out of order")
			in.cell(cell)
			lastColumn = at.Left
		}
		lastRow = number
	}
}

func (in *inspection) cell(cell *element) {
	kind, address := cell.get("t"), cell.get("r")
	in.demand((kind == "inlineStr") == (len(cell.below("is")) > 0), "cell", address, "has another type than its content")
	for _, content := range append(cell.below("v"), cell.below("t")...) {
		in.demand(kind != "" && kind != "n" || numberSyntax.MatchString(content.Text), "cell", address, "holds no number")
		in.limit("the text in "+address, content.Text, 32767)
		in.demand(!strings.ContainsFunc(content.Text, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }), "cell", address, "holds a control character")
	}
}

func (in *inspection) disjoint(elements []*element, attribute string) {
	var areas []xlsx.Area
	for _, e := range elements {
		for cells := range strings.FieldsSeq(e.get(attribute)) {
			a, valid := xlsx.ParseCells("", cells)
			overlaps := func(b xlsx.Area) bool {
				return a.Left <= b.Right && b.Left <= a.Right && a.Top <= b.Bottom && b.Top <= a.Bottom
			}
			in.demand(valid && !slices.ContainsFunc(areas, overlaps), e.XMLName.Local, cells, "overlaps another, or is no range")
			areas = append(areas, a)
		}
	}
}

func (in *inspection) validation(rule *element) {
	for attribute, longest := range map[string]int{"errorTitle": 32, "prompt": 255, "error": 255} {
		in.limit("the "+attribute+" of "+rule.get("sqref"), rule.get(attribute), longest)
	}
	bounds := len(rule.Children)
	switch rule.get("type") {
	case "list":
		in.demand(bounds == 1, "the validation of", rule.get("sqref"), "needs one list")
	case "whole", "decimal", "date":
		in.demand(bounds == 2 || bounds == 1 && rule.get("operator") != "" && rule.get("operator") != "between", "the validation of", rule.get("sqref"), "lacks a bound")
	}
}
