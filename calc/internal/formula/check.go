package formula

import (
	"fmt"
	"strings"
)

// shape is what a function accepts in one position.
type shape uint8

const (
	oneValue    shape = iota
	valuesOrRun       // a value or a plain range
	plainRange
	elementwise // ranges combined by operators, as SUMPRODUCT allows
	criterion   // a value, or "<="&value
	name        // a reference that is asked about, not read
)

// check refuses what Excel would reject, or would calculate only as an array formula.
func check(e *Expr, want shape, inCondition bool) error {
	switch {
	case want == name && e.Form != Reference:
		return fmt.Errorf("%s must be a name", e)
	case want == plainRange && !e.isRange() && !IsSwitch(e):
		return fmt.Errorf("%s must be a column", e)
	case e.isRange() && (want == oneValue || want == criterion):
		return fmt.Errorf("the column %s stands where one value is expected", e)
	case want == criterion && e.Form == Literal && strings.IndexAny(e.Value.text, "<>=") == 0:
		return fmt.Errorf(`the criterion %s must be a value or like "<="&value`, e)
	case want == criterion && e.Form == Operation && e.Text == "&":
		if _, ok := criterionOperator(e); !ok {
			return fmt.Errorf(`the criterion %s must be a value or like "<="&value`, e)
		}
		return check(e.Args[1], oneValue, inCondition)
	case e.Form == Operation && e.Text == "&":
		return fmt.Errorf("%s: & serves only in a criterion, since Excel spells numbers by locale", e)
	case e.Form == Call:
		return checkCall(e, want, inCondition)
	}
	if want != elementwise {
		want = oneValue
	}
	for _, arg := range e.Args {
		if err := check(arg, want, inCondition); err != nil {
			return err
		}
	}
	return nil
}

func checkCall(e *Expr, want shape, inCondition bool) error {
	f, known := functions[e.Text]
	switch count := len(e.Args); {
	case !known:
		return fmt.Errorf("unknown function %s", e.Text)
	case count < f.least || count > f.most || f.pairs && (count-f.least)%2 != 0:
		return fmt.Errorf("%s has the wrong number of arguments", e.Text)
	case f.onlyInCondition && !inCondition:
		return fmt.Errorf("%s serves only in the condition of WHEN", e.Text)
	case IsSwitch(e) && inCondition:
		return fmt.Errorf("%s stands inside a condition", e.Text)
	}
	for i, arg := range e.Args {
		argShape := f.shapeAt(i)
		if want == elementwise && f.each != nil || IsSwitch(e) && i > 0 && !isCaseWord(e, i) {
			argShape = want
		}
		if err := check(arg, argShape, inCondition || IsSwitch(e) && i == 0); err != nil {
			return err
		}
		if isCaseWord(e, i) && arg.Form != Literal {
			return fmt.Errorf("CASE compares with fixed values, not with %s", arg)
		}
	}
	return checkOneTable(e)
}

func isCaseWord(e *Expr, i int) bool { return e.IsCall(caseOf) && i%2 == 1 && i < len(e.Args)-1 }

// checkOneTable refuses to pair the rows of two tables, which line up only by luck.
func checkOneTable(e *Expr) error {
	if !functions[e.Text].pairsRows {
		return nil
	}
	tables := map[string]bool{}
	for _, arg := range e.Args {
		arg.Walk(func(node *Expr) bool {
			if node.isRange() {
				table, _, _ := strings.Cut(node.Ref.Name, ".")
				tables[table] = true
			}
			return node.Form != Call || functions[node.Text].each != nil || IsSwitch(node)
		})
	}
	if len(tables) > 1 {
		return fmt.Errorf("%s pairs the rows of different tables", e)
	}
	return nil
}
