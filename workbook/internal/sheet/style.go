package sheet

import (
	"slices"

	"github.com/xuri/excelize/v2"
)

// Style is the look of a cell. Colours are RRGGBB.
type Style struct {
	Color, Fill  string
	Bold, Italic bool
	Underline    bool
	Size         float64 // in points; 0 is the usual size
	Align        string  // left, center or right; by default as Excel aligns the value
	Indent       int
	Wrap         bool // the row grows to hold the text
	Format       string
	Rule         string // the colour of a line below
	Box          string // the colour of a line all round
	Crossed      bool   // both diagonals, in the colour of the Box
	Shrink       bool   // a number that is too wide gets smaller, where it would turn into ###
}

// StyleID stands for a Style in one Book. The zero StyleID is the plain style.
type StyleID int32

const (
	fontName = "Arial"
	fontSize = 9
)

// Style returns the ID of a style.
func (b *Book) Style(style Style) StyleID {
	at := slices.Index(b.styles, style)
	if at < 0 {
		at, b.styles = len(b.styles), append(b.styles, style)
	}
	return StyleID(at + 1)
}

func (b *Book) style(id StyleID) Style {
	if id == 0 {
		return Style{}
	}
	return b.styles[id-1]
}

func (s Style) size() float64 {
	if s.Size == 0 {
		return fontSize
	}
	return s.Size
}

func (s Style) excelize() *excelize.Style {
	style := &excelize.Style{
		Font:      &excelize.Font{Family: fontName, Size: s.size(), Bold: s.Bold, Italic: s.Italic, Color: s.Color},
		Alignment: &excelize.Alignment{Horizontal: s.Align, Vertical: "center", WrapText: s.Wrap, Indent: s.Indent, ShrinkToFit: s.Shrink},
		Fill:      solid(s.Fill),
	}
	if s.Underline {
		style.Font.Underline = "single"
	}
	if s.Format != "" {
		style.CustomNumFmt = &s.Format
	}
	if s.Rule != "" {
		style.Border = []excelize.Border{{Type: "bottom", Color: s.Rule, Style: 1}}
	}
	if s.Box != "" {
		style.Border = nil
		sides := []string{"left", "right", "top", "bottom"}
		if s.Crossed {
			sides = append(sides, "diagonalUp", "diagonalDown")
		}
		for _, side := range sides {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: s.Box, Style: 1})
		}
	}
	return style
}

func solid(colour string) excelize.Fill {
	if colour == "" {
		return excelize.Fill{}
	}
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}
