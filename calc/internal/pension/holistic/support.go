package holistic

import (
	"fmt"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// SponsorName is the key of every table of sponsors.
var SponsorName = calc.Figure{Name: "Traeger", Label: "Trägerunternehmen", Unit: calc.Text}

// SponsorRow is the column that Sponsor reads.
var SponsorRow = calc.Figure{Name: "Nr", Label: "Zeile der Trägerliste", Unit: calc.Count, Formula: "MATCH([Traeger], hbs_Traeger.Traeger, 0)"}

// Sponsor returns the formula for a cell of the list of sponsors.
func Sponsor(column string) string { return "INDEX(hbs_Traeger." + column + ", [Nr])" }

// Capacity returns the formula for a sponsor's cell of hbs_Tragkraft. It goes by name, as a typed table may have another order.
func Capacity(column string) string {
	return "INDEX(hbs_Tragkraft@." + column + ", MATCH([Traeger], hbs_Tragkraft@.Traeger, 0))"
}

// SupportTable returns the table that values each sponsor's support in each sheet. Its name has no @ left;
// resolve is what spells the level in its columns.
func (s Sheet) SupportTable(label string, resolve func(...calc.Figure) []calc.Figure) calc.Table {
	key, columns := []string{"Traeger"}, []calc.Figure{SponsorName, SponsorRow}
	if s.Table != "" {
		key, columns = []string{"Bilanz", "Traeger"}, append([]calc.Figure{{Name: "Bilanz", Label: "Bilanz", Unit: calc.Text}}, columns...)
	}
	return calc.Table{
		Name: s.Support, Label: label, Key: key, Source: Specifications, Kernel: SponsorRows(s.Support, s.Table),
		Columns: append(columns, resolve(s.supportColumns()...)...),
	}
}

// share returns the formula for a sponsor's part of an item of its sheet.
func (s Sheet) share(name string) string {
	if s.Table == "" {
		return Sponsor("Anteil") + " * hbs_" + name + "@"
	}
	return fmt.Sprintf("%s * SUMIFS(%s.%s, %[2]s.Bilanz, [Bilanz])", Sponsor("Anteil"), s.Table, name)
}

func (s Sheet) supportColumns() []calc.Figure {
	const (
		t, d     = "hbs_Cashflow.t", "hbs_Jahre@"
		assets   = "hbs_sigma_A * [Mittel]"
		reserves = "hbs_sigma_TP * [TP]"
	)
	pd, maximum := Sponsor("PD"), Capacity("Maximum")
	// ASA alone knows no maximum, but no sponsor is counted on for more (the paper's 4.1).
	method := `CASE(hbs_Sponsor_Ansatz, "deterministisch", [determ], "stochastisch", [stoch], MIN(` + maximum + ", [ASA]))"
	shortfall := "((1 - " + Sponsor("RR") + ") * [G] * (1 - (" + t + " - 1) / " + d + ") - (1 - hbs_PSV_Deckung) * [TP])"
	return []calc.Figure{
		declare.Amount("G", "Anteilige Lücke G", s.share("Bedarf")),
		declare.Amount("TP", "Anteilige Rückstellungen", "hbs_Sponsor_Anteil * "+s.share("TP")),
		declare.Amount("Mittel", "Anteilige Mittel", "hbs_Sponsor_Anteil * "+s.share("Mittel")),
		declare.Amount("determ", "Deterministischer Wert", "MIN("+maximum+", MAX(0, [G]) * "+Capacity("K")+")"),
		declare.Amount("s", "Streuung der Lücke", "SQRT(MAX(0, ("+assets+")^2 + ("+reserves+")^2 - 2 * hbs_rho * "+assets+" * "+reserves+"))"),
		declare.Amount("C_0", "Erwartete Lücke C(0)", expectedExcess("[G]")),
		declare.Amount("C_M", "davon über dem Maximalwert C(M)", expectedExcess("([G] - "+maximum+")")),
		declare.Amount("stoch", "Stochastischer Wert", Capacity("K")+" * (WHEN(AND("+Sponsor("Rueckforderung")+
			` = "ja", hbs_Reihenfolge = "Träger zuerst"), [G], [C_0]) - [C_M])`),
		declare.Amount("ASA", "Wert nach ASA", "MAX(0, [G]) * "+Capacity("K_ASA")),
		declare.Amount("Wert", "Angesetzter Wert", `WHEN(hbs_Sponsor_Ausgleich = "ja", IF(hbs_Urteil_Ausgleich@ = "zulässig", MAX(0, [G]), `+method+"), "+method+")"),
		declare.Amount("Schutz", "Wert des PSV-Schutzes", fmt.Sprintf("SUMPRODUCT((%[1]s >= 1) * (%[1]s <= %[2]s) * %[3]s * (1 - %[3]s)^(%[1]s - 1) * (%[4]s > 0) * %[4]s)",
			t, d, pd, shortfall)),
	}
}

// expectedExcess is the expected positive part of a normal variable with this mean and the deviation [s].
func expectedExcess(mean string) string {
	return fmt.Sprintf("IF([s] > 0, %[1]s * NORMSDIST(%[1]s / [s]) + [s] * EXP(-0.5 * (%[1]s / [s])^2) / SQRT(2 * PI()), MAX(0, %[1]s))", mean)
}

// SponsorRows returns the kernel that gives a table a row for each sponsor, and for each of sheets if that names a table.
func SponsorRows(table, sheets string) *calc.Kernel {
	kernel := &calc.Kernel{Method: "Er legt nur die Zeilen an: eine je Träger.", Needs: []string{"hbs_Traeger.Traeger"}}
	if sheets != "" {
		kernel.Method, kernel.Needs = "Er legt nur die Zeilen an: eine je Bilanz und Träger.", append(kernel.Needs, sheets+".Bilanz")
	}
	kernel.Run = func(w *calc.Work) {
		sponsors, each := w.Column("hbs_Traeger.Traeger"), make([]calc.Value, 1)
		if sheets != "" {
			each = w.Column(sheets + ".Bilanz")
		}
		var sheet, names []calc.Value
		for _, name := range each {
			names = append(names, sponsors...)
			for range sponsors {
				sheet = append(sheet, name)
			}
		}
		w.Set(table+".Traeger", names...)
		if sheets != "" {
			w.Set(table+".Bilanz", sheet...)
		}
	}
	return kernel
}
