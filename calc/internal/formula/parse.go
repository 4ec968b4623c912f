package formula

import (
	"errors"
	"fmt"
	"strings"

	"bavcalc/calc/internal/number"
)

var rowSpans = map[string]Span{"PREV": Previous, "NEXT": Next, "UPTO": UpTo, "ONWARD": Onward}

// deepest is Excel's own limit on nesting.
const deepest = 64

type parser struct {
	token string // the next one, or "" at the end
	rest  string // what follows it
	table string
	depth int
}

// Parse reads a formula. Inside a table, named by table, [column] means the cell in the same row.
func Parse(text, table string) (*Expr, error) {
	p := parser{table: table}
	p.token, p.rest = cutToken(text)
	e, err := p.expression(comparing)
	if p.token == "" && p.rest != "" {
		return nil, fmt.Errorf("cannot read %q", p.rest)
	}
	if err != nil {
		return nil, err
	}
	if p.token != "" {
		return nil, fmt.Errorf("unexpected %q", p.token)
	}
	return e, check(e, oneValue, false)
}

func (p *parser) accept(token string) bool {
	if p.token != token {
		return false
	}
	p.token, p.rest = cutToken(p.rest)
	return true
}

func (p *parser) expression(weakest int) (*Expr, error) {
	if p.depth++; p.depth > deepest {
		return nil, errors.New("nested too deeply")
	}
	defer func() { p.depth-- }()
	left, err := p.operand()
	for err == nil && operatorPrecedence[p.token] >= weakest {
		operator := p.token
		p.accept(operator)
		if operator == "^" && left.Form == Operation {
			return nil, errors.New("-a^b and a^b^c mean one thing in Excel and another in print: add brackets")
		}
		var right *Expr
		right, err = p.expression(operatorPrecedence[operator] + 1)
		left = &Expr{Form: Operation, Text: operator, Args: []*Expr{left, right}}
	}
	return left, err
}

func (p *parser) operand() (*Expr, error) {
	token := p.token
	if token == "" {
		return nil, errors.New("the formula ends too early")
	}
	p.accept(token)
	switch first := token[0]; {
	case first == '-':
		inner, err := p.expression(negating)
		return &Expr{Form: Operation, Text: "-", Args: []*Expr{inner}}, err
	case first == '(':
		inner, err := p.expression(comparing)
		if err == nil && !p.accept(")") {
			err = errors.New("a bracket is not closed")
		}
		return &Expr{Form: Group, Args: []*Expr{inner}}, err
	case first == '"':
		return Constant(Text(strings.ReplaceAll(token[1:len(token)-1], `""`, `"`))), nil
	case first >= '0' && first <= '9':
		return numberLiteral(token)
	case first == '[' && p.table == "":
		return nil, fmt.Errorf("%s stands outside a table", token)
	case first == '[':
		return &Expr{Form: Reference, Ref: Ref{p.table + "." + token[1:len(token)-1], Row}}, nil
	case first|0x20 < 'a' || first|0x20 > 'z':
		return nil, fmt.Errorf("unexpected %q", token)
	case p.accept("("):
		return p.call(token)
	case strings.Contains(token, "."):
		return &Expr{Form: Reference, Ref: Ref{token, Whole}}, nil
	}
	return &Expr{Form: Reference, Ref: Ref{token, Single}}, nil
}

func (p *parser) call(name string) (*Expr, error) {
	e := &Expr{Form: Call, Text: name}
	for !p.accept(")") {
		if len(e.Args) > 0 && !p.accept(",") {
			return nil, fmt.Errorf("%s: expected a comma or a closing bracket", name)
		}
		arg, err := p.expression(comparing)
		if err != nil {
			return nil, err
		}
		e.Args = append(e.Args, arg)
	}
	span, shifts := rowSpans[name]
	if !shifts {
		return nested(e), nil
	}
	if len(e.Args) != 1 || e.Args[0].Form != Reference || e.Args[0].Ref.Span != Row {
		return nil, fmt.Errorf("%s takes one [column]", name)
	}
	return &Expr{Form: Reference, Ref: Ref{e.Args[0].Ref.Name, span}}, nil
}

func numberLiteral(token string) (*Expr, error) {
	digits, percent := strings.CutSuffix(token, "%")
	n, ok := number.Parse(digits)
	if !ok {
		return nil, fmt.Errorf("%s is out of range", token)
	}
	if percent {
		n.Exponent -= 2
	}
	return &Expr{Form: Literal, Text: token, Value: Number(n)}, nil
}

// Constant returns the formula that is just this value.
func Constant(v Value) *Expr {
	if v.IsText() {
		return &Expr{Form: Literal, Text: `"` + strings.ReplaceAll(v.text, `"`, `""`) + `"`, Value: v}
	}
	return &Expr{Form: Literal, Text: v.String(), Value: v}
}
