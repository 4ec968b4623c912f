package formula

func compileCondition(e *Expr, env Env) Evaluator {
	evaluate, notLogical := required(e, env), lazyFault("%s is not a comparison", e)
	return func(row int) Value {
		if v := evaluate(row); v.kind == logical || v.kind == failed {
			return v
		}
		return notLogical()
	}
}

func compileIf(e *Expr, env Env) Evaluator {
	condition, yes, no := compileCondition(e.Args[0], env), required(e.Args[1], env), required(e.Args[2], env)
	return func(row int) Value {
		switch v := condition(row); {
		case v.IsFault():
			return v
		case v.IsTrue():
			return yes(row)
		}
		return no(row)
	}
}

// logic evaluates every argument, as Excel does: AND and OR do not stop early.
func logic(german string, least, most int, decide func(trues, all int) bool) function {
	return function{german: german, least: least, most: most, compile: func(e *Expr, env Env) Evaluator {
		conditions := make([]Evaluator, len(e.Args))
		for i, arg := range e.Args {
			conditions[i] = compileCondition(arg, env)
		}
		return func(row int) Value {
			trues := 0
			for _, condition := range conditions {
				v := condition(row)
				if v.IsFault() {
					return v
				}
				trues += int(v.coefficient)
			}
			return Truth(decide(trues, len(conditions)))
		}
	}}
}

// question is GIVEN or KNOWN, true if it holds for any of the names.
func question(german string) function {
	f := function{german: german, least: 1, most: many, shapes: []shape{name}, onlyInCondition: true}
	f.compile = func(e *Expr, env Env) Evaluator {
		answers := make([]func(int) bool, len(e.Args))
		for i, arg := range e.Args {
			answers[i] = env.Ask(e.Text, arg.Ref)
		}
		return func(row int) Value {
			for _, answer := range answers {
				if answer(row) {
					return Truth(true)
				}
			}
			return Truth(false)
		}
	}
	return f
}

func position(german string, which func(Env) int) function {
	return function{german: german, onlyInCondition: true, compile: func(_ *Expr, env Env) Evaluator {
		wanted := which(env)
		return func(row int) Value { return Truth(row == wanted) }
	}}
}
