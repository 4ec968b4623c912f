package sheet

import "slices"

// A4 less the margins, in points.
const (
	sideMargin, endMargin = 0.5, 0.7 // inches
	shortSide, longSide   = 595.0, 842.0
	pointsPerInch         = 72
)

// mostBreaks is what Excel takes on one sheet. Past them it breaks the pages itself.
const mostBreaks = 1022

// keep is a run of rows that should be printed on one page.
type keep struct{ first, last int }

// KeepTogether avoids a page break inside these rows.
func (s *Sheet) KeepTogether(first, last int) { s.keeps = append(s.keeps, keep{first, last}) }

// FitsPage reports whether these rows can be printed on one page.
func (s *Sheet) FitsPage(first, last int) bool { return s.heightOf(first, last) <= s.pageHeight() }

// pageHeight returns the height of the rows that fit a page once the sheet is scaled to its width.
func (s *Sheet) pageHeight() float64 {
	width, height := longSide, shortSide
	if s.Portrait {
		width, height = height, width
	}
	scale := min(1, (width-2*sideMargin*pointsPerInch)/s.points(1, len(s.Widths)-s.Unprinted))
	const reserve = 0.97
	return (height - 2*endMargin*pointsPerInch) / scale * reserve
}

// pageBreaks returns the rows that start a page, as far down as anything is to be kept together.
func (s *Sheet) pageBreaks() []int {
	last := slices.Max(append([]int{0}, s.breaks...))
	for _, k := range s.keeps {
		last = max(last, k.last)
	}
	repeated := s.heightOf(max(s.PrintRows[0], 1), s.PrintRows[1])
	var breaks []int
	page, top, used := s.pageHeight(), 1, 0.0
	for row := 1; row <= last && len(breaks) < mostBreaks; row++ {
		forced := row > top && slices.Contains(s.breaks, row)
		if used += s.heightOf(row, row); !forced && (used <= page || row == top) {
			continue
		}
		for _, k := range slices.Backward(s.keeps) {
			// A page that would stay nearly empty is worse than a section in two parts.
			if !forced && k.first < row && row <= k.last && s.heightOf(top, k.first-1) > page/4 {
				row = k.first
			}
		}
		breaks, top, used = append(breaks, row), row, repeated+s.heightOf(row, row)
	}
	return breaks
}

func (s *Sheet) heightOf(first, last int) float64 {
	height := 0.0
	for row := first; row <= last; row++ {
		if !s.folded[row] {
			height += s.height(row)
		}
	}
	return height
}
