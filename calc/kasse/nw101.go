package kasse

import (
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/formular"
)

// nw101Columns are the columns of F.101.01, whose cells were released as nw101_<column>_<Zeile> of the form that it replaced.
var nw101Columns = strings.Fields("Anfangsbestand Zugaenge Zuschreibungen Umbuchungen Abgaenge Abschreibungen Bilanzwert Zeitwert Reserven Lasten")

var f101 = func() calc.Part {
	part := formular.Renamed(declaration("f101"), func(row string, column int) string { return "nw101_" + nw101Columns[column-1] + "_" + row[1:3] })
	part.Form.OnRequest, part.Checks = false, nw101CrossChecks
	for at, key := range nw101Columns {
		cells := slices.DeleteFunc(part.Form.Names(), func(name string) bool { return !strings.HasPrefix(name, "nw101_"+key+"_") })
		total, rows := cells[len(cells)-1], strings.Join(cells[:len(cells)-1], ", ")
		part.Checks = append(part.Checks, calc.Check{
			Name: "nw101_Pruefung_" + key, Label: "F.101, " + part.Form.Tables[0].Columns[at].Title + ": ZE0260 ist die Summe der Zeilen", Unit: calc.Euro, Vital: true,
			Formula:   fmt.Sprintf("WHEN(AND(GIVEN(%s), GIVEN(%s)), %[1]s = SUM(%[2]s), NONE())", total, rows),
			Tolerance: formRounding,
			Else:      "ZE0260 is not the sum of its column",
		})
	}
	return part
}()

var nw101CrossChecks = []calc.Check{
	{
		Name: "nw101_Pruefung_Entwicklung", Label: "F.101: Anfangsbestand und Bewegungen ergeben den Bilanzwert", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(KNOWN(nw101_Anfangsbestand_26),
			nw101_Bilanzwert_26 = SUM(nw101_Anfangsbestand_26, nw101_Zugaenge_26, nw101_Zuschreibungen_26, nw101_Umbuchungen_26)
				- SUM(nw101_Abgaenge_26, nw101_Abschreibungen_26), NONE())`,
		Tolerance: formRounding,
		Else:      "the opening value and the movements of F.101 miss its closing value",
	},
	{
		Name: "nw101_Pruefung_Saldo", Label: "F.101: Zeitwert minus Bilanzwert ist der Saldo aus Reserven und Lasten", Unit: calc.Euro, Vital: true,
		Formula:   "WHEN(KNOWN(nw101_Zeitwert_26), nw101_Zeitwert_26 - nw101_Bilanzwert_26 = nw101_Reserven_26 - nw101_Lasten_26, NONE())",
		Tolerance: formRounding,
		Else:      "Zeitwert less Bilanzwert differs from reserves less burdens in F.101",
	},
}
