package sheet

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestASheetHasNoMorePageBreaksThanExcelTakes(t *testing.T) {
	s := &Sheet{Widths: []float64{20}}
	s.KeepTogether(99_990, 100_000)
	assert.Len(t, s.pageBreaks(), 1022)
}
