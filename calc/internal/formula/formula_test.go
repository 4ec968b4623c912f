package formula

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/internal/number"
)

// sample is a table t of four rows, with the single figures two and empty.
type sample struct{}

func (sample) Column(name string) []Value {
	var values []Value
	for text := range strings.SplitSeq(map[string]string{
		"two": "2", "empty": "", "t.x": "1,2,4,8", "t.gap": "5,,7,", "t.word": "a,B,b,c*", "t.code": "'01,'1,'2,'3",
	}[name], ",") {
		n, isNumber := number.Parse(text)
		switch {
		case isNumber:
			values = append(values, Number(n))
		case text == "":
			values = append(values, Value{})
		default:
			values = append(values, Text(strings.TrimPrefix(text, "'")))
		}
	}
	return values
}

func (s sample) Cells(name string) func(int) Value {
	return func(row int) Value { return s.Column(name)[row] }
}
func (s sample) Index(name string) *Index     { return NewIndex(s.Column(name)) }
func (sample) Ask(string, Ref) func(int) bool { return nil }
func (sample) Rows() int                      { return 4 }

func inThirdRow(t *testing.T, text string) Value {
	e, err := Parse(text, "t")
	require.NoError(t, err, text)
	return Compile(e, sample{})(2)
}

func TestValues(t *testing.T) {
	for text, want := range map[string]string{
		"1 + 2 * 3 - 4 / 8": "6.5", "8 / 4 / 2": "1", "2 - 3 - 4": "-5", "-(2^2)": "-4", "(-2)^3": "-8", "2^-2": "0.25", "9^0.5": "3",
		"0.1 + 0.2 = 0.3": "TRUE", "1 / 3 * 3 = 1": "TRUE", "1 / 3 * 3 - 1": "0", "1 / 3E10": "333333333333333E-25", "2.5%": "0.025",
		"ROUND(2.675, 2)": "2.68", "ROUND(-2.5, 0)": "-3", "ROUND(1 / 3 * 1.5, 0)": "1", "ROUND(1250, -2)": "1300",
		"ROUNDUP(-0.01231, 4)": "-0.0124", "ROUNDUP(0.07 * 3, 2)": "0.21", "ROUNDDOWN(-1.9, 0)": "-1", "INT(-1.1)": "-2", "MOD(-1, 3)": "2",
		"ROUND(NORMSINV(0.5%), 10)": "-2.5758293035", "ROUND(NORMSDIST(1), 10)": "0.8413447461", "LN(EXP(two))": "2", "SIGN(-two) * ABS(-3)": "-3",
		"YEAR(46022) * 10000 + MONTH(46022) * 100 + DAY(46022)": "20251231",
		`IF(two = 2, "ja", 1 / 0)`:                              "ja", "AND(two > 1, NOT(two > 2), OR(two = 0, two <> 1))": "TRUE", `[word] = "B"`: "TRUE", `empty = "x"`: "FALSE",
		"[x] + PREV([x]) + NEXT([x])": "14", "SUM(UPTO([x])) * 100 + SUM(ONWARD([x]))": "712", "N(empty)": "0", "N(INDEX(t.gap, 2))": "0",
		"AVERAGE(t.gap)": "6", "COUNT(t.gap, empty, two)": "3", "MIN(t.gap)": "5", "PRODUCT(t.x)": "64", "SUMSQ(t.gap)": "74", "ROWS(t.gap)": "4",
		"STDEV(t.gap, 3)": "2", "SUMPRODUCT(t.x, t.gap)": "33", "SUMPRODUCT((t.x > two) * two^(-t.x))": "0.06640625", "SUMPRODUCT(ABS(t.x - 3))": "9",
		`SUMIFS(t.x, t.word, "b")`: "6", `SUMIFS(t.x, t.word, [word], t.x, "<"&[x])`: "2", `COUNTIFS(t.gap, ">="&0)`: "2",
		`INDEX(t.x, MATCH("B", t.word, 0))`: "2", "MATCH(7.9, t.x, 1)": "3",
	} {
		assert.Equal(t, want, inThirdRow(t, text).String(), text)
	}
}

func TestWhatExcelWouldGetSilentlyWrongIsAFault(t *testing.T) {
	for text, want := range map[string]string{
		"empty + 1": "empty is empty", "IF(empty > 0, 1, 2)": "empty is empty", "PREV([gap]) * 2": "is empty", "SUMPRODUCT(t.x * empty)": "empty is empty",
		"INDEX(t.gap, 2)": "empty in its row 2", "INDEX(t.x, 0)": "row 0 is needed", "MAX(empty)": "at least 1", "[word] + 1": "a text stands",
		"1 / (two - 2)": "divides by (two - 2)", "SQRT(-1)": "not defined", "LN(0)": "not defined", "0^0": "zero is raised", "10^400": "too large",
		"MATCH(3, t.x, 0)": "is not in t.x", "MATCH(0, t.x, 1)": "starts above", "MATCH(6, t.gap, 1)": "must rise",
		`MATCH("c*", t.word, 0)`: "search pattern",
		"SUMPRODUCT(t.x > 1)":    "must multiply", "IF(two, 1, 2)": "not a comparison",
	} {
		v := inThirdRow(t, text)
		assert.True(t, v.IsFault(), text)
		assert.Contains(t, v.String(), want, text)
	}
}

func TestWhatExcelWouldRejectDoesNotParse(t *testing.T) {
	for _, text := range []string{
		"", "1 +", "(1", "1 2", "SUM(1,)", "NPV(1, 2)", "ROUND(1)", "-2^2", "2^3^2", "t.x + 1", "SUM(t.x * 2)", "MAX(ABS(t.x))",
		"SUMPRODUCT(IF(t.x > 1, 1, 0))", "SUMPRODUCT(t.x, u.y)", `"a" & 1`, "IF(GIVEN(two), 1, 2)", "PREV(two)", "CASE(two, two, 1, 2)",
		strings.Repeat("(", 100) + "1" + strings.Repeat(")", 100),
	} {
		_, err := Parse(text, "t")
		assert.Error(t, err, text)
	}
}

func TestSettlingKeepsTheOrderOfOperations(t *testing.T) {
	e, err := Parse(`two * WHEN(two > 1, two + 0.5, 0) - CASE(two, 1, 0, two - 1) + WHEN(two > 1, -two, 1)^2`, "")
	require.NoError(t, err)
	settled := Settle(e, func(node *Expr) int {
		branch, _ := Branch(node, Compile(node.Args[0], sample{})(0))
		return branch
	})
	assert.Equal(t, "two*(two+0.5)-(two-1)+(-two)^2", Print(settled, Stored, Ref.String))
	assert.Equal(t, "two · (two + 0,5) − (two − 1) + (−two)^2", Print(settled, German, Ref.String))
}

func TestSumsByTextAreExactWhereExcelWouldConfuseTheTexts(t *testing.T) {
	e, err := Parse(`SUMIFS(t.x, t.word, [word], t.x, ">"&two) + COUNTIFS(t.word, [word])`, "t")
	require.NoError(t, err)
	written := func(texts string) *Expr {
		return Exact(e, func(name string) (values []Value) {
			for text := range strings.SplitSeq(texts, "|") {
				if name == "t.word" {
					values = append(values, Text(text))
				}
			}
			return values
		})
	}
	for _, texts := range []string{"P1|P2", "007|008", "EUR|Markt|Mai", "123456789012345|1"} {
		assert.Same(t, e, written(texts), texts)
	}
	for _, texts := range []string{"1234567890123456|a", "007|7", "1-2|a", "1E5|a", "3. Mai|a", "a*|b", ">5|b", "wahr|b", strings.Repeat("x", 256)} {
		assert.NotContains(t, Print(written(texts), Stored, Ref.String), "IFS(", texts)
	}
	// In the third row the word is b: the 4 is over two, and there are two b's.
	assert.Equal(t, "6", Compile(written("007|7"), sample{})(2).String())
}

func TestALadderOfConditionsIsPrintedAsItIsWritten(t *testing.T) {
	const ladder = "WHEN(two > 3, 1, two > 2, 2, 3)"
	e, err := Parse(ladder, "")
	require.NoError(t, err)
	assert.Equal(t, ladder, e.String())
	_, err = Parse("WHEN(two > 3, 1, two > 2, 2)", "")
	assert.ErrorContains(t, err, "wrong number of arguments")
}

func TestASwitchMayChooseAColumn(t *testing.T) {
	e, err := Parse(`INDEX(CASE(two, 1, t.word, 2, t.x), 3)`, "")
	require.NoError(t, err)
	assert.Equal(t, "INDEX(t.x, 3)", Settle(e, func(node *Expr) int {
		branch, _ := Branch(node, Compile(node.Args[0], sample{})(0))
		return branch
	}).String())
	for text, fault := range map[string]string{
		`INDEX(WHEN(two > 1, t.x, 5), 3)`:         "must be a column",
		`SUMIFS(WHEN(two > 1, t.x, u.x), t.x, 1)`: "different tables",
		`COUNTIFS(t.x, ">0")`:                     "criterion",
	} {
		_, err := Parse(text, "")
		assert.ErrorContains(t, err, fault)
	}
}

func TestATermThatDoesNotApplyIsLeftOut(t *testing.T) {
	for text, want := range map[string]string{
		"(two - 1 + WHEN(two > 5, 1, 0)) * 3": "(two - 1) * 3",
		"two + WHEN(two > 5, 1, 0)":           "two + 0",
	} {
		e, err := Parse(text, "")
		require.NoError(t, err)
		assert.Equal(t, want, Settle(e, func(*Expr) int { return 2 }).String())
	}
}
