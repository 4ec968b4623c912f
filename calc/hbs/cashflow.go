package hbs

import (
	"math"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var promisedBenefits = calc.Part{
	Title:  "Zugesagte Leistungen",
	Source: paper.Section("2.2"),
	Tables: []calc.Table{cashFlow},
	Figures: []calc.Figure{
		{
			Name: "hbs_Methode", Label: "Grundlage des besten Schätzwerts", Unit: calc.Text, Keep: true,
			Choices: []string{"Cashflow", "Duration", "Barwert"},
			Default: `WHEN(AND(GIVEN(hbs_BE, hbs_BE_unbedingt, hbs_BE_bedingt), NOT(GIVEN(bestand_Personen, bestand_Cashflow, bestand_Teilcashflow))), "Barwert", "Cashflow")`,
			Hint:    "Cashflow: aus dem Bestand. Duration: die Deckungsrückstellung wird umgeschätzt. Barwert: der beste Schätzwert ist eingegeben.",
		},
		{
			Name: "hbs_Kostentraeger", Label: "Die Verwaltungskosten trägt", Unit: calc.Text, Keep: true, Source: paper.Section("2.8"),
			Choices: []string{"Einrichtung|Kasse|EbAV", "Arbeitgeber|Träger"}, Default: `"Einrichtung"`,
		},
		{
			Name: "hbs_DRst_Rest", Label: "Deckungsrückstellung ohne Cashflow", Unit: calc.Euro, Range: notNegative,
			Default: `CASE(hbs_Methode, "Duration", kasse_DRst, 0)`,
			Hint:    "Wert am Stichtag, etwa für die Jahre nach einer Prognoserechnung; wird mit seiner Duration umgeschätzt. Leer: bei Duration die ganze, sonst keine.",
		},
		{
			Name: "hbs_D_Rest", Label: "Duration des Teils ohne Cashflow", Unit: calc.Years,
			Default: `CASE(hbs_Methode, "Cashflow", MISSING(), kasse_D)`, Hint: "Ab dem Stichtag. Leer: die Duration der Verpflichtungen, wenn es keinen Cashflow gibt.",
		},
		{
			Name: "hbs_BE", Label: "Bester Schätzwert der zugesagten Leistungen", Unit: calc.Euro, Headline: true,
			Default: `CASE(hbs_Methode, "Barwert", MISSING(), SUMPRODUCT(hbs_Cashflow.Zusage, hbs_Cashflow.v))`,
			Hint:    "Leistungen und Kosten abzüglich Beiträgen, vor jeder Kürzung. Leer: aus dem Cashflow.",
		},
		{
			Name: "hbs_BE_Kosten", Label: "davon Verwaltungskosten", Unit: calc.Euro, Source: paper.Section("2.8"),
			Formula: `WHEN(AND(hbs_Methode = "Cashflow", NOT(GIVEN(hbs_BE))), SUMPRODUCT(hbs_Cashflow.Kosten, hbs_Cashflow.v), NONE())`,
		},
	},
	// A rest that was typed beside a cash flow stays behind when the method is changed.
	Checks: []calc.Check{{
		Name: "hbs_Pruefung_Rest", Label: "Die ganze Deckungsrückstellung wird umgeschätzt", Unit: calc.Euro, Tolerance: "1", Vital: true,
		Formula: `WHEN(AND(GIVEN(hbs_DRst_Rest), hbs_Methode = "Duration"), hbs_DRst_Rest = kasse_DRst, NONE())`,
		Else:    "the method Duration values only hbs_DRst_Rest; clear it and hbs_D_Rest to value all of kasse_DRst",
	}},
}

// A column with a Default is worked out only if it can be, so that level A does not wait for level B.
// MAX(0, 1 - ABS([t] - x)) shares one payment between the two whole years around the time x.
var cashFlow = calc.Table{
	Name: "hbs_Cashflow", Label: "Zahlungen und Diskontfaktoren", Key: []string{"t"}, Kernel: years, Sheet: "HBS Cashflow",
	Columns: []calc.Figure{
		holistic.Time,
		{
			Name: "Leistungen", Label: "Leistungen", Unit: calc.Euro, Total: true,
			Formula: `CASE(hbs_Methode, "Cashflow", SUMIFS(bestand_Cashflow.Leistungen, bestand_Cashflow.t, [t]), 0)
				+ WHEN(OR(hbs_Methode = "Duration", AND(hbs_Methode = "Cashflow", GIVEN(hbs_DRst_Rest))),
					hbs_DRst_Rest * (1 + kasse_dRz)^[t] * MAX(0, 1 - ABS([t] - hbs_D_Rest)), 0)`,
		},
		{
			Name: "Kosten", Label: "Kosten", Unit: calc.Euro, Total: true,
			Formula: `WHEN(AND(hbs_Kostentraeger = "Einrichtung", hbs_Methode = "Cashflow"), SUMIFS(bestand_Cashflow.Kosten, bestand_Cashflow.t, [t]), 0)`,
		},
		{
			Name: "Beitraege", Label: "Beiträge", Unit: calc.Euro, Total: true,
			Formula: `CASE(hbs_Methode, "Cashflow", SUMIFS(bestand_Cashflow.Beitraege, bestand_Cashflow.t, [t]), 0)`,
		},
		{Name: "Zusage", Label: "Saldo der Zusage", Unit: calc.Euro, Total: true, Formula: "[Leistungen] + [Kosten] - [Beitraege]"},
		{Name: "Zins", Label: "Risikofreier Zins", Unit: calc.Rate, Formula: "INDEX(kurve_Spot.Zins, MATCH(MAX(1, [t]), kurve_Spot.Laufzeit, 0))"},
		{Name: "v", Label: "Diskontfaktor Level A", Unit: calc.Factor, Formula: "1 / (1 + [Zins])^[t]"},
		{Name: "v_B", Label: "Diskontfaktor Level B", Unit: calc.Factor, Default: "1 / (1 + [Zins] + hbs_Aufschlag_B)^[t]", Source: paper.Section("2.4")},
		{
			Name: "v_VA", Label: "Diskontfaktor mit VA", Unit: calc.Factor, Source: paper.Section("2.4"),
			Default: "1 / (1 + INDEX(kurve_Spot.Zins_VA, MATCH(MAX(1, [t]), kurve_Spot.Laufzeit, 0)))^[t]",
		},
		{
			Name: "Bekannt", Label: "Feste Zahlungen mit bekanntem Termin", Unit: calc.Euro,
			Formula: `WHEN(GIVEN(hbs_Weitere), [Zusage] + SUMIFS(hbs_Weitere.Betrag, hbs_Weitere.t, [t], hbs_Weitere.Art, "unbedingt")
				+ SUMIFS(hbs_Weitere.Betrag, hbs_Weitere.t, [t], hbs_Weitere.Art, "bedingt"), [Zusage])`,
		},
		{
			Name: "Fest", Label: "Alle festen Zahlungen", Unit: calc.Euro,
			Default: "[Bekannt] + (hbs_BE_fest - SUMPRODUCT(hbs_Cashflow.Bekannt, hbs_Cashflow.v)) * MAX(0, 1 - ABS([t] - hbs_D)) / [v]",
			Hint:    "Was nur als Barwert bekannt ist, gilt als fällig zur Duration. Jede Neubewertung diskontiert diese Spalte.",
		},
	},
}

var years = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: jedes Jahr bis zur letzten Zahlung.",
	Needs: []string{
		`CASE(hbs_Methode, "Cashflow", bestand_Cashflow.t, NONE())`,
		`WHEN(OR(hbs_Methode <> "Cashflow", GIVEN(hbs_DRst_Rest)), hbs_D_Rest, NONE())`,
		"WHEN(GIVEN(hbs_Weitere), hbs_Weitere.t, NONE())",
		"WHEN(GIVEN(hbs_Traeger.Zeitraum), hbs_Traeger.Horizont, NONE())",
		"kurve_Spot.Laufzeit",
	},
	Run: func(w *calc.Work) {
		last, source := 1, ""
		for _, name := range []string{"bestand_Cashflow.t", "hbs_D_Rest", "hbs_Weitere.t", "hbs_Traeger.Horizont"} {
			if !w.Has(name) {
				continue
			}
			for _, t := range w.Floats(name) {
				if year := int(math.Ceil(t)); year >= last {
					last, source = year, strings.Replace(name, "Horizont", "Zeitraum", 1)
				}
			}
		}
		if requireCurve(w, last, source); !w.Refused() {
			w.Set("hbs_Cashflow.t", declare.Numbers(0, last)...)
		}
	},
}

// requireCurve refuses a curve that lacks a term up to last, at the cell of the term before.
func requireCurve(w *calc.Work, last int, source string) {
	rows := map[int]int{0: 0}
	for row, term := range w.Column("kurve_Spot.Laufzeit") {
		rows[term.Int()] = row
	}
	curve := "kurve_Spot.Laufzeit"
	if !w.Given(curve, 0) && !w.Given("kurve_Swaps.Satz", 0) {
		curve = "eiopa_Kurve.Laufzeit"
	}
	for term := 1; term <= last; term++ {
		if _, there := rows[term]; !there {
			w.Reject(curve, rows[term-1], calc.Say("the curve has no term of %d years, but %s runs to %d", term, source, last))
			return
		}
	}
}

func duration(l holistic.Level) calc.Part {
	return calc.Part{
		Title:  "Duration",
		Source: paper.Section("2.2"),
		Figures: append([]calc.Figure{
			amount("hbs_BW_Leistungen@", "Barwert der Leistungen", "SUMPRODUCT(hbs_Cashflow.Leistungen, hbs_Cashflow.v@)"),
			{
				Name: "hbs_D@", Label: "Macaulay-Duration der Leistungen", Unit: calc.Years,
				Formula: `CASE(hbs_Methode, "Barwert", hbs_D_Rest,
					IF(hbs_BW_Leistungen@ > 0, SUMPRODUCT(hbs_Cashflow.t, hbs_Cashflow.Leistungen, hbs_Cashflow.v@) / hbs_BW_Leistungen@, 0))`,
				Rules: []calc.Rule{{Holds: l.Resolve("hbs_D@ <= MAX(hbs_Cashflow.t)"), Else: "lies after the last payment; without a cash flow, give hbs_D_Rest instead"}},
			},
		}, onlyOnB(l, factorAtDuration("_B", "Umrechnung eines Barwerts ohne Cashflow, Level B"))...),
	}
}

// factorAtDuration takes a payment at the duration from level A to another discount.
func factorAtDuration(suffix, label string) calc.Figure {
	return declare.For(suffix, declare.Step("hbs_Faktor@", label, calc.Factor,
		"SUMPRODUCT((ABS(hbs_Cashflow.t - hbs_D) < 1) * (1 - ABS(hbs_Cashflow.t - hbs_D)) * hbs_Cashflow.v@ / hbs_Cashflow.v)"))
}
