package formula

// Functions that are settled when the workbook is built, and so never reach Excel.
const (
	Given   = "GIVEN"
	Known   = "KNOWN"
	None    = "NONE"
	Missing = "MISSING"

	when     = "WHEN"
	caseOf   = "CASE"
	firstRow = "FIRSTROW"
	lastRow  = "LASTROW"
)

// IsSwitch reports whether e is a WHEN or a CASE. Its first argument is the condition.
func IsSwitch(e *Expr) bool { return e.IsCall(when) || e.IsCall(caseOf) }

// Branch returns the position of the argument that a switch takes for this value of its condition.
func Branch(e *Expr, condition Value) (int, bool) {
	if e.Text == when {
		if condition.IsTrue() {
			return 1, true
		}
		return 2, condition.kind == logical
	}
	last := len(e.Args) - 1
	for i := 1; i < last; i += 2 {
		if operate("=", condition, e.Args[i].Value).IsTrue() {
			return i + 1, true
		}
	}
	return last, last%2 == 1 && !condition.IsFault()
}

// Settle returns e with each switch replaced by the argument that choose names, outer ones first.
func Settle(e *Expr, choose func(*Expr) int) *Expr {
	if IsSwitch(e) {
		return Settle(e.Args[choose(e)], choose)
	}
	if len(e.Args) == 0 {
		return e
	}
	settled := *e
	settled.Args = make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		settled.Args[i] = Settle(arg, choose)
	}
	if settled.addsNothing() && IsSwitch(e.Args[1]) {
		return settled.Args[0]
	}
	return &settled
}

// addsNothing reports whether e only adds 0 to an operation, as a term does that a fund does not have.
// After a mere reference the 0 counts: it makes an empty cell an error.
func (e *Expr) addsNothing() bool {
	return precedence(e) == adding && e.Args[0].Form == Operation && e.Args[1].Form == Literal && e.Args[1].Text == "0"
}

// Switches lists the outermost switches of e, in the order in which Settle meets them.
func Switches(e *Expr) []*Expr {
	var found []*Expr
	e.Walk(func(node *Expr) bool {
		if IsSwitch(node) {
			found = append(found, node)
		}
		return !IsSwitch(node)
	})
	return found
}

// nested turns WHEN(p, a, q, b, c) into WHEN(p, a, WHEN(q, b, c)), so that each switch has one condition.
func nested(e *Expr) *Expr {
	if e.IsCall(when) && len(e.Args) > 3 {
		e.Args = []*Expr{e.Args[0], e.Args[1], nested(&Expr{Form: Call, Text: when, Args: e.Args[2:]})}
	}
	return e
}

// ladder returns the arguments of a call, with those of nested WHENs in one row again.
func ladder(e *Expr) []*Expr {
	if e.IsCall(when) && e.Args[2].IsCall(when) {
		return append([]*Expr{e.Args[0], e.Args[1]}, ladder(e.Args[2])...)
	}
	return e.Args
}

// Decide works out the condition of a switch from its simplest terms. Unlike Excel's, its AND and OR stop at the
// first term that settles them, so the later ones need no inputs. It gives up at a term for which ask does.
func Decide(condition *Expr, ask func(term *Expr) (Value, bool)) (Value, bool) {
	if !condition.IsCall("AND") && !condition.IsCall("OR") {
		return ask(condition)
	}
	settling := condition.IsCall("OR")
	for _, term := range condition.Args {
		if v, known := Decide(term, ask); !known || v.kind != logical || v.IsTrue() == settling {
			return v, known
		}
	}
	return Truth(!settling), true
}
