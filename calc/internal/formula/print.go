package formula

import "strings"

// Notation is a way to spell formulas.
type Notation uint8

// The notations.
const (
	Stored  Notation = iota // as a workbook file holds it
	English                 // spaced, for the terminal and the manual
	German                  // as German Excel names functions, for the workbook's documentation
)

// Print spells e, asking ref how to spell each reference.
func Print(e *Expr, notation Notation, ref func(Ref) string) string {
	p := printer{notation: notation, ref: ref}
	p.print(e, 0)
	return p.out.String()
}

// String spells e as it is declared.
func (e *Expr) String() string { return Print(e, English, Ref.String) }

// String spells r as it is declared.
func (r Ref) String() string {
	if r.Span == Single || r.Span == Whole {
		return r.Name
	}
	cell := "[" + columnOf(r.Name) + "]"
	for function, span := range rowSpans {
		if span == r.Span {
			return function + "(" + cell + ")"
		}
	}
	return cell
}

type printer struct {
	out      strings.Builder
	notation Notation
	ref      func(Ref) string
}

func (p *printer) print(e *Expr, weakest int) {
	if precedence(e) < weakest {
		e = &Expr{Form: Group, Args: []*Expr{e}}
	}
	switch e.Form {
	case Literal:
		p.literal(e)
	case Reference:
		p.out.WriteString(p.ref(e.Ref))
	case Group:
		p.list(e.Args)
	case Call:
		if p.notation == German {
			p.out.WriteString(functions[e.Text].german)
		} else {
			p.out.WriteString(e.Text)
		}
		p.list(ladder(e))
	case Operation:
		p.operation(e)
	}
}

func (p *printer) literal(e *Expr) {
	if p.notation == German && e.Value.IsNumber() {
		p.out.WriteString(strings.NewReplacer(".", ",", "%", " %").Replace(e.Text))
		return
	}
	p.out.WriteString(e.Text)
}

// longestList is how many arguments fit beside a cell; the cell itself has them all.
const longestList = 15

func (p *printer) list(args []*Expr) {
	if p.notation == German && len(args) > longestList {
		args = []*Expr{args[0], args[1], {Form: Literal, Text: "…"}, args[len(args)-1]}
	}
	p.out.WriteByte('(')
	for i, arg := range args {
		if i > 0 {
			p.out.WriteString([...]string{Stored: ",", English: ", ", German: "; "}[p.notation])
		}
		p.print(arg, 0)
	}
	p.out.WriteByte(')')
}

var germanOperators = strings.NewReplacer("*", "·", "-", "−", "<=", "≤", ">=", "≥", "<>", "≠")

func (p *printer) operation(e *Expr) {
	operator, own := e.Text, precedence(e)
	if p.notation == German {
		operator = germanOperators.Replace(operator)
	}
	switch {
	case len(e.Args) == 1:
		p.out.WriteString(operator)
		p.print(e.Args[0], own)
		return
	case own == raising:
		p.print(e.Args[0], atom)
	default:
		p.print(e.Args[0], own)
	}
	if p.notation != Stored && own != raising {
		operator = " " + operator + " "
	}
	p.out.WriteString(operator)
	p.print(e.Args[1], own+1)
}
