package workbooktest

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/workbook/internal/xlsx"
)

const workbookPart = "xl/workbook.xml"

var (
	nameSyntax = regexp.MustCompile(`^[\pL_\\][\pL\d_.]*$`)
	rowColumn  = regexp.MustCompile(`(?i)^(R\d*(C\d*)?|C\d*|Z\d*(S\d*)?|S\d*)$`) // German Excel spells R1C1 as Z1S1
	cellSyntax = regexp.MustCompile(`^\$?[A-Za-z]{1,3}\$?\d+$`)
	tokens     = regexp.MustCompile(`"(?:[^"]|"")*"|(?:'(?:[^']|'')+'|[\pL\d_.]+)![$A-Z\d:]+|\d+(?:\.\d*)?(?:[Ee][-+]?\d+)?|[$\pL_][$\pL\d_.]*\(?|\S`)

	// functions are those that a file names without a prefix, and that Excel 2016 and LibreOffice both have.
	functions = strings.Fields(`ABS AND AVERAGE AVERAGEIF AVERAGEIFS CEILING CHOOSE CODE COLUMN COLUMNS CONCATENATE CORREL COUNT COUNTA
		COUNTBLANK COUNTIF COUNTIFS COVAR DATE DAY EDATE EOMONTH EXACT EXP FALSE FIND FIXED FLOOR HLOOKUP IF IFERROR INDEX INT INTERCEPT
		ISBLANK ISERROR ISNA ISNUMBER ISTEXT LARGE LEFT LEN LN LOG LOG10 LOOKUP LOWER MATCH MAX MEDIAN MID MIN MOD MONTH N NA NORMDIST
		NORMINV NORMSDIST NORMSINV NOT OR PERCENTILE PI POWER PRODUCT RANK RIGHT ROUND ROUNDDOWN ROUNDUP ROW ROWS SIGN SLOPE SMALL SQRT
		STDEV STDEVP SUBSTITUTE SUM SUMIF SUMIFS SUMPRODUCT SUMSQ T TEXT TRIM TRUE TRUNC UPPER VALUE VAR VLOOKUP YEAR`)
)

func (in *inspection) workbook() {
	in.where = workbookPart
	book := in.parts[workbookPart]
	sheets := book.below("sheet")
	for _, sheet := range sheets {
		name := sheet.get("name")
		in.sheets[strings.ToLower(name)] = true
		reserved := strings.EqualFold(name, "History") || strings.EqualFold(name, "Verlauf")
		in.demand(!reserved && !strings.HasSuffix(name, "'"), name, "is no sheet name")
	}
	for _, view := range book.below("workbookView") {
		active := int(view.number("activeTab"))
		in.demand(active < len(sheets) && !strings.HasSuffix(sheets[active].get("state"), "idden"), "opens on a sheet that is not visible")
	}
	for _, defined := range book.below("definedName") {
		name := defined.get("name")
		if scope := defined.get("localSheetId"); scope == "" {
			in.unique(in.names, "name", name)
		} else {
			in.unique(in.names, "name", scope+"!"+name)
			in.demand(defined.number("localSheetId") < float64(len(sheets)), name, "belongs to no sheet")
		}
		in.limit("a name", name, 255)
		in.demand(nameSyntax.MatchString(name) && !rowColumn.MatchString(name) && !isCell(name), name, "is no valid name")
		in.formula(defined.Text)
	}
}

func isCell(text string) bool {
	_, inSheet := xlsx.ParseCells("", text)
	return inSheet && cellSyntax.MatchString(text)
}

func (in *inspection) reference(text string) {
	area, valid := xlsx.ParseArea(text)
	in.demand(valid && in.sheets[strings.ToLower(area.Sheet)], text, "is no place in this workbook")
}

func (in *inspection) formula(text string) {
	const deepest, mostArguments = 64, 255
	in.limit("a formula", text, 8192)
	in.demand(text != "" && text[0] != '=', "a formula is empty or starts with =")
	var commas []int // for each open bracket
	for _, token := range tokens.FindAllString(text, -1) {
		function, opens := strings.CutSuffix(token, "(")
		switch {
		case len(token) > 1 && token[0] == '"':
			in.limit("a text in a formula", strings.ReplaceAll(token[1:len(token)-1], `""`, `"`), 255)
		case opens:
			commas = append(commas, 0)
			in.demand(function == "" || slices.Contains(functions, function), function, "is no function of Excel 2016")
			in.demand(len(commas) <= deepest, "a formula is nested too deeply")
		case token == ")" && len(commas) > 0:
			in.demand(commas[len(commas)-1] < mostArguments, "a function has too many arguments")
			commas = commas[:len(commas)-1]
		case token == "," && len(commas) > 0:
			commas[len(commas)-1]++
		default:
			in.operand(token, text)
		}
	}
	in.demand(len(commas) == 0, "a bracket stays open in", text)
}

func (in *inspection) operand(token, formula string) {
	switch {
	case len(token) > 1 && strings.Contains(token, "!"):
		in.reference(token)
	case token[0] >= '0' && token[0] <= '9', len(token) == 1 && strings.Contains("+-*/^&%<>=:", token):
	default:
		in.demand(isCell(token) || token == "TRUE" || token == "FALSE" || in.names[strings.ToLower(token)], token, "means nothing in", formula)
	}
}
