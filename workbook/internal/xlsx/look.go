package xlsx

import (
	"cmp"
	"strings"
)

// Look is what decides whether a cell shows its value truly.
type Look struct {
	Code        string // the number format; empty for the general one
	Font, Paper string // colours as RRGGBB where that can be told; empty where a rule leaves them alone
}

// builtInCodes are the numbered formats that round, scale or show a date.
var builtInCodes = map[string]string{
	"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%", "14": "dd.mm.yyyy", "15": "d-mmm-yy", "16": "d-mmm", "17": "mmm-yy",
	"18": "h:mm", "19": "h:mm:ss", "20": "h:mm", "21": "h:mm:ss", "22": "dd.mm.yyyy h:mm", "37": "#,##0", "38": "#,##0", "45": "mm:ss", "46": "h:mm:ss", "47": "mm:ss",
}

const black, white = "000000", "FFFFFF"

type colour struct {
	RGB     string `xml:"rgb,attr"`
	Theme   string `xml:"theme,attr"`
	Indexed string `xml:"indexed,attr"`
	Tint    string `xml:"tint,attr"`
}

func (c colour) String() string {
	switch tinted := c.Tint != "" && c.Tint != "0"; {
	case len(c.RGB) >= len(white):
		return strings.ToUpper(c.RGB[len(c.RGB)-len(white):])
	case c.Theme == "0" && !tinted || c.Indexed == "1" || c.Indexed == "9" || c.Indexed == "65":
		return white
	case c.Theme == "1" && !tinted || c.Indexed == "0" || c.Indexed == "8" || c.Indexed == "64":
		return black
	case c.Theme != "":
		return "theme " + c.Theme + " " + c.Tint
	}
	return c.Indexed
}

type (
	numberFormat struct {
		ID   string `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	pattern struct {
		Type  string `xml:"patternType,attr"`
		Front colour `xml:"fgColor"`
		Back  colour `xml:"bgColor"`
	}
	stylesPart struct {
		Formats []numberFormat `xml:"numFmts>numFmt"`
		Fonts   []struct {
			Colour colour `xml:"color"`
		} `xml:"fonts>font"`
		Fills []struct {
			Pattern pattern `xml:"patternFill"`
		} `xml:"fills>fill"`
		Cells []struct {
			Format string `xml:"numFmtId,attr"`
			Font   uint   `xml:"fontId,attr"`
			Fill   uint   `xml:"fillId,attr"`
		} `xml:"cellXfs>xf"`
		Rules []struct {
			Format  numberFormat `xml:"numFmt"`
			Colour  colour       `xml:"font>color"`
			Pattern pattern      `xml:"fill>patternFill"`
		} `xml:"dxfs>dxf"`
	}
)

// Looks returns the look of each cell style, and of each conditional format.
func (b *Book) Looks() (styles, rules []Look, err error) {
	if b.parts[PartKey(b.related["styles"])] == nil {
		return nil, nil, nil
	}
	part, err := decode[stylesPart](b, b.related["styles"])
	codes := map[string]string{}
	for _, format := range part.Formats {
		codes[format.ID] = format.Code
	}
	for _, cell := range part.Cells {
		look := Look{Code: cmp.Or(codes[cell.Format], builtInCodes[cell.Format]), Font: black, Paper: white}
		if cell.Font < uint(len(part.Fonts)) {
			look.Font = cmp.Or(part.Fonts[cell.Font].Colour.String(), black)
		}
		if cell.Fill < uint(len(part.Fills)) && part.Fills[cell.Fill].Pattern.Type == "solid" {
			look.Paper = cmp.Or(part.Fills[cell.Fill].Pattern.Front.String(), white)
		}
		styles = append(styles, look)
	}
	for _, rule := range part.Rules {
		rules = append(rules, Look{rule.Format.Code, rule.Colour.String(), rule.Pattern.Back.String()})
	}
	return styles, rules, err
}

// Section is the part of a number format that shows one sort of value.
type Section struct {
	Format
	Digits  bool // it shows the number, as a date or otherwise
	Text    bool // it shows the text
	Places  int  // the decimal places; -1 where it does not round
	Colour  string
	Depends bool // on a condition such as [>100]
}

// Sections splits a number format at its semicolons: for positive numbers, negative ones, zero and texts.
func Sections(code string) []Section {
	var sections []Section
	section, text, symbols := Section{}, "", ""
	for _, token := range append(formatTokens.FindAllString(cmp.Or(code, "General"), -1), ";") {
		_, isFixed := fixedText(token)
		switch lower := strings.ToLower(token); {
		case token == ";":
			section.Format, section.Text = ParseFormat(text), section.Text || strings.Contains(symbols, "@")
			section.Digits = section.Digits || section.Date || section.Time || strings.ContainsAny(symbols, "0#?")
			if _, decimals, _ := strings.Cut(symbols, "."); section.Text || strings.ContainsAny(symbols, "eE/") {
				section.Places = -1
			} else {
				section.Places = len(decimals) - len(strings.TrimLeft(decimals, "0#?"))
			}
			sections, section, text, symbols = append(sections, section), Section{}, "", ""
			continue
		case lower == "general" || lower == "standard":
			section.Digits, section.Text = true, true
		case lower == "[white]" || lower == "[color2]" || lower == "[color 2]":
			section.Colour = white
		case len(token) > 2 && token[0] == '[' && strings.ContainsAny(token[1:2], "<=>"):
			section.Depends = true
		case !isFixed && len(token) == 1:
			symbols += token
		}
		text += token
	}
	return sections
}
