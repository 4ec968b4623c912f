package templates

import (
	"regexp"
	"slices"

	"bavcalc/workbook"
)

// filings are the official forms that the template of a module or a set offers, beyond those that it needs.
var filings = map[string][]string{
	"gutachten":               {"F.100.01", "F.200.01", "F.300.01", "F.101.01", "F.121.01", "F.201.01", "F.220.01", "F.222.01", "F.271.01", "F.702.01"},
	"gutachten-pensionsfonds": {"F.800.01", "F.810.01", "F.801.01", "F.830.01", "F.706.01"},
	"solvabilitaet":           {"F.100.01", "F.121.01", "F.702.01"},
	"gewinnzerlegung":         {"F.100.01", "F.200.01", "F.300.01", "F.121.01", "F.222.01", "F.271.01", "F.702.01"},
	"prognose":                {"F.100.01", "F.121.01", "F.702.01"},
	"eiopa-pensionsfonds":     {"F.706.01"},
}

// offer puts the forms with these codes into a template.
func offer(t *workbook.Template, codes []string) {
	for _, form := range t.Forms {
		if form.Official != nil && slices.Contains(codes, form.Official.Code) {
			t.Always = append(t.Always, form.Official.Names()[0])
		}
	}
	if slices.Contains(codes, "F.801.01") && !slices.Contains(codes, "F.101.01") { // it takes the place of the one form that comes unasked
		t.Forms = slices.DeleteFunc(t.Forms, func(form workbook.Form) bool { return form.Sheet == "F.101.01" })
	}
}

var cellLine = regexp.MustCompile(`(?m)^f\d{3}_.*$`)

// booksFor leaves the forms out of the example's books that a template does not offer: they would be held to members that it lacks.
func booksFor(codes []string) string {
	return cellLine.ReplaceAllStringFunc(booksExample, func(line string) string {
		if slices.Contains(codes, "F."+line[1:4]+".01") {
			return line
		}
		return ""
	})
}
