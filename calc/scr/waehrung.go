package scr

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var currencyCode = calc.Figure{Name: "Waehrung", Label: "Währung", Unit: calc.Text}

var currency = calc.Part{
	Title:  currencyRisk.label,
	Source: regulation.Section("Art. 188"),
	Tables: []calc.Table{
		{
			Name: "scr_Fremdwaehrung", Label: "Verpflichtungen in fremder Währung", Key: []string{"Waehrung"}, Repeats: true,
			Hint:    "Auch Terminverkäufe, soweit die gesicherten Anlagen mit ihrer Währung in den Listen stehen.",
			Columns: []calc.Figure{currencyCode, {Name: "Betrag", Label: "Wert in Euro", Unit: calc.Euro}},
		},
		{
			Name: "scr_Waehrungen", Label: "Positionen je Währung", Key: []string{"Waehrung"}, Kernel: currencies,
			Columns: []calc.Figure{
				currencyCode,
				amount("Anlagen", "Anlagen", `CASE(scr_mit_Anleihen, "ja", SUMIFS(scr_Anleihen.Marktwert, scr_Anleihen.Waehrung, [Waehrung]), 0)
					+ SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Waehrung, [Waehrung])`),
				amount("Position", "Offene Position",
					"WHEN(GIVEN(scr_Fremdwaehrung), [Anlagen] - SUMIFS(scr_Fremdwaehrung.Betrag, scr_Fremdwaehrung.Waehrung, [Waehrung]), [Anlagen])"),
				amount("Verlust", "Verlust in der schlechteren Richtung", `IF([Waehrung] = "EUR", 0, scr_Schock_Waehrung * ABS([Position]))`),
			},
		},
	},
	Figures: []calc.Figure{
		parameter("scr_Schock_Waehrung", "Änderung jedes Wechselkurses", calc.Share, "25%"),
		currencyRisk.typedRow(),
		charge("scr_Waehrung", currencyRisk.label,
			"WHEN(N(scr_Zeile_Waehrung) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Waehrung)), SUM(scr_Waehrungen.Verlust))"),
	},
}

var currencies = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: eine je Währung.",
	Needs: []string{
		`CASE(scr_mit_Anleihen, "ja", scr_Anleihen.Waehrung, NONE())`, `CASE(scr_mit_Anleihen, "ja", scr_Anleihen.Art, NONE())`, "scr_Anlagen.Waehrung",
		"WHEN(GIVEN(scr_Fremdwaehrung), scr_Fremdwaehrung.Waehrung, NONE())",
	},
	Run: func(w *calc.Work) {
		var codes []calc.Value
		listed := map[calc.Value]bool{}
		for _, name := range []string{"scr_Anleihen.Waehrung", "scr_Anlagen.Waehrung", "scr_Fremdwaehrung.Waehrung"} {
			for row, code := range columnOrNone(w, name) {
				if listed[declare.Key(code)] {
					continue
				}
				if listed[declare.Key(code)], codes = true, append(codes, code); !isCurrencyCode(code.String()) {
					w.Reject(name, row, calc.Say("found %q, expected a code of three letters such as EUR or USD", code))
				}
			}
		}
		w.Set("scr_Waehrungen.Waehrung", codes...)
		warnOfForeignGovernments(w)
	},
}

// memberCurrencies are those of the EU's member states at any time since 2014.
var memberCurrencies = []string{"EUR", "BGN", "CZK", "DKK", "GBP", "HRK", "HUF", "LTL", "PLN", "RON", "SEK"}

// warnOfForeignGovernments finds bonds that would pass free of spread and concentration risk without being a member state's in its currency.
func warnOfForeignGovernments(w *calc.Work) {
	codes := columnOrNone(w, "scr_Anleihen.Waehrung")
	for row, kind := range columnOrNone(w, "scr_Anleihen.Art") {
		if code := strings.ToUpper(codes[row].String()); kind.String() == "Staat" && isCurrencyCode(code) && !slices.Contains(memberCurrencies, code) {
			w.Warn("scr_Anleihen.Art", row, calc.Say(
				"Staat is for a member state in its own currency, but this bond is in %s; choose Drittstaat or Unternehmen", code))
		}
	}
}

// isCurrencyCode keeps "Euro" or "€" from passing for a foreign currency.
var isCurrencyCode = regexp.MustCompile(`^[A-Za-z]{3}$`).MatchString

func columnOrNone(w *calc.Work, name string) []calc.Value {
	if !w.Has(name) {
		return nil
	}
	return w.Column(name)
}
