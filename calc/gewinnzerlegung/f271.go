package gewinnzerlegung

import (
	_ "embed"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/formular"
)

//go:embed f271.txt
var f271Text string

var f271 = withComparisons(formular.Part(f271Text))

// entered keeps our own figures out of the cells that a pasted form leaves empty.
var entered = calc.Figure{
	Name: "gewinn_F271", Label: "F.271 ist eingetragen", Unit: calc.Text, Source: method,
	Formula: `WHEN(GIVEN(f271_ze0010_sp0010, f271_ze0010_sp0020, f271_ze0010_sp0030, f271_ze0060_sp0010, f271_ze0060_sp0020, f271_ze0060_sp0030,
		f271_ze0090_sp0010, f271_ze0090_sp0020, f271_ze0090_sp0030, f271_ze0120_sp0010, f271_ze0120_sp0020, f271_ze0120_sp0030,
		f271_ze0130_sp0010, f271_ze0130_sp0020, f271_ze0130_sp0030, f271_ze0140_sp0010, f271_ze0140_sp0020, f271_ze0140_sp0030), "ja", NONE())`,
}

// withComparisons holds a pasted form to the sources. Another method may well split otherwise, so only the total is vital.
func withComparisons(form calc.Part) calc.Part {
	const otherSplit = "a source in F.271 is far from the one that is worked out; docs/gewinnzerlegung.md says where each amount goes"
	form.Checks = []calc.Check{{
		Name: "gewinn_Pruefung_F271", Label: "F.271 ergibt den Rohüberschuss der GuV", Unit: calc.Euro, Vital: true, Tolerance: "10", Source: declare.OwnRule,
		Formula: "WHEN(AND(KNOWN(gewinn_F271), KNOWN(gewinn_Rohueberschuss)), f271_ze0190_sp0010 = gewinn_Rohueberschuss, NONE())",
		Else:    "the Rohüberschuss in F.271 is not that of the P&L",
	}, {
		Name: "gewinn_Pruefung_F271_Quellen", Label: "Jede Quelle der F.271 liegt nahe bei der berechneten", Unit: calc.Euro, Source: declare.OwnRule,
		Formula: `WHEN(AND(KNOWN(gewinn_F271), KNOWN(gewinn_Rest)), MAX(ABS(f271_ze0010_sp0010 - gewinn_Risiko), ABS(f271_ze0060_sp0010 - gewinn_Kapitalanlagen),
			ABS(f271_ze0090_sp0010 - gewinn_Kosten), ABS(f271_ze0120_sp0010 - gewinn_Eintritt), ABS(f271_ze0130_sp0010 - gewinn_Rest),
			ABS(f271_ze0140_sp0010 - gewinn_Rueck)) <= gewinn_Toleranz, NONE())`,
		Else: otherSplit,
	}, {
		Name: "gewinn_Pruefung_F271_Neu", Label: "Jede Quelle des Neubestands liegt nahe bei der berechneten", Unit: calc.Euro, Source: declare.OwnRule,
		Formula: `WHEN(AND(KNOWN(gewinn_F271), KNOWN(gewinn_Rest_Alt), f271_ze0190_sp0030 <> 0), MAX(ABS(f271_ze0010_sp0020 - gewinn_Risiko_Neu),
			ABS(f271_ze0060_sp0020 - gewinn_Kapitalanlagen_Neu), ABS(f271_ze0090_sp0020 - gewinn_Kosten_Neu), ABS(f271_ze0120_sp0020 - gewinn_Eintritt_Neu),
			ABS(f271_ze0130_sp0020 - gewinn_Rest_Neu), ABS(f271_ze0140_sp0020 - gewinn_Rueck_Neu)) <= gewinn_Toleranz, NONE())`,
		Else: otherSplit,
	}}
	return form
}
