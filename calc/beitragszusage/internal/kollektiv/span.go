package kollektiv

import "slices"

// Span is the times from From up to, but not including, To.
type Span struct{ From, To int }

// Spans are the times at which each pension has a level: from just before its first adjustment to its last.
// Outside them it would seem free of risk.
type Spans struct{ Savers, Pensioners, Model Span }

// remnant is the share of its largest present value, before adjustments, at which a closed collective's span ends.
// Beyond it, fractions of a life inherit the whole buffer and their pensions multiply.
const remnant = 0.01

// Spans follows the lives, which are the same on every path.
func (s *Scheme) Spans(years int) Spans {
	states := s.Project(slices.Repeat([]float64{s.Rate}, years))
	spans := Spans{Model: Span{0, 1}}
	level, largest := 1.0, s.Start.PensionerValue
	for t := 1; t <= years; t++ {
		state := states[t]
		level *= state.PensionerFactor
		largest = max(largest, state.PensionerValue/level)
		if !state.HadSavers && state.PensionerValue/level < remnant*largest {
			break
		}
		if state.HadSavers {
			spans.Savers.extend(t)
		}
		if state.HadPensioners {
			spans.Pensioners.extend(t)
		}
		shares := state.HadPensioners
		if t <= len(s.Model.Years) {
			shares = state.HadSavers
		}
		if shares && spans.Model.To == t {
			spans.Model.To++
		}
	}
	if spans.Model.To == 1 {
		spans.Model.To = 0
	}
	return spans
}

func (s *Span) extend(t int) {
	if s.To == 0 {
		s.From = t - 1
	}
	s.To = t + 1
}

// During returns the part of the spread that lies in a span.
func (s *Spread) During(span Span) Spread {
	from, to := span.From, span.To
	return Spread{s.Levels[from:to], s.Cut[from:to], s.Depth[from:to], s.EverCut[from:to], s.Drawdown[from:to]}
}
