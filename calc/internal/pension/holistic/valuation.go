package holistic

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Capacity returns the columns that fetch what a sponsor can bear on this level.
// They go by name, as a typed hbs_Tragkraft may have another order.
func (l Level) Capacity() []calc.Figure {
	return l.Figures(
		declare.Amount("M", "Maximalwert M", "INDEX(hbs_Tragkraft@.Maximum, MATCH([Traeger], hbs_Tragkraft@.Traeger, 0))"),
		declare.Step("K", "Erwarteter Teil K", calc.Factor, "INDEX(hbs_Tragkraft@.K, MATCH([Traeger], hbs_Tragkraft@.Traeger, 0))"),
		declare.Step("K_ASA", "Erwarteter Teil nach ASA", calc.Factor, "INDEX(hbs_Tragkraft@.K_ASA, MATCH([Traeger], hbs_Tragkraft@.Traeger, 0))"),
		declare.Step("d", "Duration d in ganzen Jahren", calc.Count, "hbs_Jahre@"),
		declare.Step("Urteil", "Als Ausgleichsposten", calc.Text, `CASE(hbs_Sponsor_Ausgleich, "ja", hbs_Urteil_Ausgleich@, NONE())`),
	)
}

// Valuation values one sponsor's support in one balance sheet. It follows the sponsor's parts G, TP and Mittel of
// that sheet, and the columns of Capacity.
var Valuation = []calc.Figure{
	declare.Amount("determ", "Deterministischer Wert", "MIN([M], MAX(0, [G]) * [K])"),
	declare.Amount("s", "Streuung der Lücke",
		"SQRT(MAX(0, (hbs_sigma_A * [Mittel])^2 + (hbs_sigma_TP * [TP])^2 - 2 * hbs_rho * hbs_sigma_A * [Mittel] * hbs_sigma_TP * [TP]))"),
	declare.Amount("C_0", "Erwartete Lücke C(0)",
		"IF([s] > 0, [G] * NORMSDIST([G] / [s]) + [s] * EXP(-0.5 * ([G] / [s])^2) / SQRT(2 * PI()), MAX(0, [G]))"),
	declare.Amount("C_M", "davon über dem Maximalwert C(M)",
		"IF([s] > 0, ([G] - [M]) * NORMSDIST(([G] - [M]) / [s]) + [s] * EXP(-0.5 * (([G] - [M]) / [s])^2) / SQRT(2 * PI()), MAX(0, [G] - [M]))"),
	declare.Amount("stoch", "Stochastischer Wert",
		`[K] * (IF(AND(INDEX(hbs_Traeger.Rueckforderung, [Nr]) = "ja", hbs_Reihenfolge = "Träger zuerst"), [G], [C_0]) - [C_M])`),
	declare.Amount("ASA", "Wert nach ASA", "MAX(0, [G]) * [K_ASA]"),
	// ASA alone knows no maximum, but no sponsor is counted on for more (the paper's 4.1).
	declare.Amount("Ansatz", "Wert nach dem gewählten Ansatz",
		`CASE(hbs_Sponsor_Ansatz, "deterministisch", [determ], "stochastisch", [stoch], MIN([M], [ASA]))`),
	declare.Amount("Wert", "Angesetzter Wert", `CASE(hbs_Sponsor_Ausgleich, "ja", IF([Urteil] = "zulässig", MAX(0, [G]), [Ansatz]), [Ansatz])`),

	declare.Step("p", "Ausfallwahrscheinlichkeit", calc.Rate, "INDEX(hbs_Traeger.PD, [Nr])"),
	declare.Amount("LGD", "Verlust bei sofortigem Ausfall", "(1 - INDEX(hbs_Traeger.RR, [Nr])) * [G]"),
	declare.Amount("Schutz", "Wert des PSV-Schutzes", `SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= [d]) * [p] * (1 - [p])^(hbs_Cashflow.t - 1)
		* ([LGD] * (1 - (hbs_Cashflow.t - 1) / [d]) > (1 - hbs_PSV_Deckung) * [TP])
		* ([LGD] * (1 - (hbs_Cashflow.t - 1) / [d]) - (1 - hbs_PSV_Deckung) * [TP]))`),
}
