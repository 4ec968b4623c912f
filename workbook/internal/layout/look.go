package layout

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

// The colours of all sheets.
const (
	navy      = "1F3864"
	paleBlue  = "DCE3EF"
	formGrey  = "D9D9D9"
	lineGrey  = "BFBFBF"
	textGrey  = "595959"
	white     = "FFFFFF"
	inputBlue = "0000C0"
	inputTab  = "7F7F7F"
)

var (
	titleStyle     = sheet.Style{Size: 14, Bold: true, Color: navy, Wrap: true}
	plainStyle     = sheet.Style{}
	noteStyle      = sheet.Style{Color: textGrey, Wrap: true}
	headingStyle   = sheet.Style{Size: 10, Bold: true, Color: navy, Fill: paleBlue, Wrap: true}
	columnStyle    = sheet.Style{Bold: true, Color: white, Fill: navy, Wrap: true}
	textStyle      = sheet.Style{Wrap: true, Rule: formGrey}
	asideStyle     = sheet.Style{Size: 8, Color: "404040", Wrap: true, Rule: formGrey, Align: "left", Indent: 1}
	linkStyle      = sheet.Style{Color: navy, Underline: true, Wrap: true, Rule: formGrey}
	formStyle      = sheet.Style{Fill: formGrey}
	formAsideStyle = sheet.Style{Size: 8, Color: "404040", Fill: formGrey, Wrap: true}
	formHeadStyle  = sheet.Style{Bold: true, Fill: formGrey, Box: "000000", Align: "center", Wrap: true}

	goodStyle  = sheet.Style{Color: "1E5C1E", Fill: "E2EFDA"}
	doubtStyle = sheet.Style{Color: "7F6000", Fill: "FFF2CC"}
	badStyle   = sheet.Style{Color: "9C0006", Fill: "FFD7D7"}

	reservedStyle = sheet.Style{Color: textGrey, Fill: formGrey}
)

var roleStyles = [...]sheet.Style{
	calc.Empty:      {Rule: formGrey},
	calc.Typed:      {Color: inputBlue, Fill: white, Box: lineGrey},
	calc.Constant:   {Color: "1E5C1E", Rule: formGrey},
	calc.Calculated: {Rule: formGrey},
	calc.FromKernel: {Italic: true, Fill: "FBE5D6", Rule: formGrey},
}

// roleWords say in words what the colours say.
var roleWords = [...]string{
	calc.Empty: "leer", calc.Typed: "Eingabe", calc.Constant: "Parameter", calc.Calculated: "Formel", calc.FromKernel: "Rechenkern",
}

func valueStyle(role calc.Role, unit calc.Unit) sheet.Style {
	style := roleStyles[role]
	style.Format, style.Align = numberFormat(unit), "right"
	switch {
	case unit.IsText() && role == calc.Typed:
		style.Format = "@" // keeps the leading zeros of an ID
		fallthrough
	case unit.IsText():
		style = indented(style, 1)
	}
	return style
}

func numberFormat(unit calc.Unit) string {
	switch {
	case unit.IsText() || unit == calc.Number:
		return ""
	case unit == calc.Date:
		return `dd\.mm\.yyyy`
	case unit == calc.Year:
		return "0"
	case unit.IsWhole():
		return "#,##0"
	case unit.IsPercent():
		return "0." + strings.Repeat("0", unit.Places()) + `\ %`
	}
	return "#,##0." + strings.Repeat("0", unit.Places())
}

func bold(style sheet.Style) sheet.Style {
	style.Bold = true
	return style
}

func aligned(style sheet.Style, align string) sheet.Style {
	style.Align, style.Indent = align, 0
	return style
}

func indented(style sheet.Style, by int) sheet.Style {
	style.Align, style.Indent = "left", by
	return style
}
