package read_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook"
	"bavcalc/workbook/workbooktest"
)

func TestReadsACellAsItsFigure(t *testing.T) {
	for _, c := range []struct {
		name    string
		content any
		want    string
	}{
		{"lese_Betrag", 1.234, "1.234"},
		{"lese_Betrag", "\u00a0−1.234,56\u202f€", "-1234.56"},
		{"lese_Betrag", "EUR 1,234.56", "1234.56"},
		{"lese_Betrag", "12,5 TEUR", "12500"},
		{"lese_Betrag", "1,2 Mio.", "1200000"},
		{"lese_Betrag", typedFormat{1234.56, `#,##0`}, "1234.56"},
		{"lese_Betrag", typedFormat{1234.56, `#,##0.00\ [$€-407];[Red]\-#,##0.00`}, "1234.56"},
		{"lese_Betrag", typedFormat{1234567, `#,##0,`}, "1234567"},
		{"lese_Betrag", typedFormat{1234567, `#,##0,\ "TEUR"`}, "1234567"},
		{"lese_Betrag", typedFormat{1234567, `0.0,,\ "Mio. €"`}, "1234567"},
		{"lese_Betrag", typedFormula{"6*7", 42}, "42"},
		{"lese_Betrag", " ", ""},
		{"lese_Zins", "3,5 %", "0.035"},
		{"lese_Zins", "2,125 %", "0.02125"},
		{"lese_Zins", "2.125%", "0.02125"},
		{"lese_Zins", typedFormat{0.035, `0.0%\ "p.a."`}, "0.035"},
		{"lese_Zahl", "3,5 %", "0.035"},
		{"lese_Zahl", "7 TEUR", "7000"},
		{"lese_Jahr", "2.025", "2025"},
		{"lese_Jahr", typedFormat{2025, "dd.mm.yyyy"}, "2025"},
		{"lese_Tag", "31.12.2025", "2025-12-31"},
		{"lese_Tag", time.Date(2025, 12, 31, 23, 30, 0, 0, time.UTC), "2025-12-31"},
		{"lese_Tag", 46022, "2025-12-31"},
		{"lese_Tag", 20251231, "2025-12-31"},
		{"lese_Tag", 1021960, "1960-02-01"},
		{"lese_Name", 4711, "4711"},
		{"lese_Name", typedFormat{46022, "dd.mm.yy"}, "31.12.2025"},
		{"lese_Schalter", true, "TRUE"},
		{"lese_Schalter", typedFormat{1, "00"}, "1"},
		{"lese_Schalter", " JA\u00a0", "JA"},
	} {
		typeRows(t, c.name+"=A1", typedRow{c.content}).read().has(c.name, c.want).says()
	}
}

func TestRefusesACellThatCannotBeItsFigure(t *testing.T) {
	for _, c := range []struct {
		name    string
		content any
		want    string
	}{
		{"lese_Betrag", "ca. 2 Mio.", `found "ca. 2 Mio.", expected an amount`},
		{"lese_Betrag", "3 %", "expected an amount"},
		{"lese_Betrag", "12 USD", "expected an amount"},
		{"lese_Betrag", "-", "expected an amount"},
		{"lese_Betrag", true, "expected an amount"},
		{"lese_Betrag", "12.500", "12500 in German and 12.5 in English"},
		{"lese_Betrag", "1,250 Mio.", "1250000 in German and 1250000000 in English"},
		{"lese_Betrag", typedFormula{"1+1", nil}, "no stored value"},
		{"lese_Zins", 3.5, "did you mean 3,5 %"},
		{"lese_Zins", typedFormat{45780, "dd. mmm"}, "found the date 03.05.2025"},
		{"lese_Betrag", typedFormat{45780, "mmmm"}, "found the date"},
		{"lese_Zins", typedFormat{0.128, "h:mm"}, "found a time of day"},
		{"lese_Tag", 2025, "looks like a year"},
		{"lese_Tag", "31.12.25", "the century is missing"},
		{"lese_Tag", typedFormat{10160, "000000"}, `found "010160"`},
		{"lese_Tag", "31.02.2025", "expected a date"},
		{"lese_Tag", "01/02/2025", "either way round"},
		{"lese_Schalter", "vielleicht", "one of ja, nein"},
	} {
		typeRows(t, c.name+"=A1", typedRow{c.content}).read().says("^error: in.xlsx 'Sheet1'!A1: " + c.name + ": .*" + c.want)
	}
}

func TestReadsAmbiguousTextsAsTheOthersAreWritten(t *testing.T) {
	const names = "lese_Betrag=A1 lese_Groesse=B1 lese_Zins=C1"
	typeRows(t, names, typedRow{"12.500", 1.5, "3,5 %"}).read().has("lese_Betrag", "12500").says()
	typeRows(t, names, typedRow{"12.500", "1,234.5"}).read().has("lese_Betrag", "12.5").says("warning.*three decimal places")
	typeRows(t, names, typedRow{"12.500", "1.5", "3,5 %"}).read().says("error.*A1.*in German and")
	typeRows(t, names, typedRow{"12.500", "1.500"}).read().says("error.*A1", "error.*B1")

	const list = "ID;Rente;Geburt\nA;1;01/02/1960\nB;5;"
	readList(t, list+"13/02/1960").has("Geburt", "1960-02-01 1960-02-13").says()
	readList(t, list+"2/13/1960").has("Geburt", "1960-01-02 1960-02-13").says()
	readList(t, list+"2/13/1960\nC;9;13/2/1960").says("error: liste C2.*either way round")
	assert.Equal(t, "0.02125", workbook.ParseText("2,125%", readingModel(t).Lookup("lese_Zins")).String())
}

func TestReadsUnitsOfFormatsAndHeadings(t *testing.T) {
	const converted = "note.*converted to euros"
	typeRows(t, "lese_Betrag=A1", typedRow{typedFormat{1234.5, `#,##0\ "TEUR"`}}).read().has("lese_Betrag", "1234500").says(converted)
	typeRows(t, "lese_Betrag=A1", typedRow{typedFormat{1500, `0.0,\ "Mio. €"`}}).read().has("lese_Betrag", "1500000").says(converted)
	typeRows(t, "lese_Zins=A1", typedRow{typedFormat{3.5, `0.0\ \%`}}).read().has("lese_Zins", "0.035").says("warning.*half a percent")
	for _, heading := range []string{"Rente in TEUR", "Rente (T€)", "rente\n[Tsd. €]", "Rente_TEUR", "Rente (in 1.000 EUR)"} {
		typeRows(t, "lese_Liste=A1:B5", typedRow{"ID", heading},
			typedRow{"A", 1.5}, typedRow{"B", "2,5"}, typedRow{"C", "70 €"}, typedRow{"D", typedFormat{9000, "0,"}},
		).read().has("Rente", "1500 2500 70 9000").says(converted)
	}
	readList(t, "ID;Rente;Beitrag in EUR\nA;1;2").has("Beitrag", "2").says()
	readList(t, "ID;Rente in TEUR;Rente\nA;1;1234").has("Rente", "1234").says()
	readList(t, "ID;Rente;Beitrag\n[-];TEUR;in €\nA;1;2").has("Rente", "1000").has("Beitrag", "2").says(converted)
	typeRows(t, "lese_Liste=A1:C3", typedRow{"ID", "Rente", "Quote in %"}, typedRow{"A", 1, 60}, typedRow{"B", 2, typedFormat{0.55, "0%"}}).
		read().has("Quote", "0.6 0.55").says("warning.*C1")
	typeRows(t, "lese_Liste=A1:B2", typedRow{"ID", "Rente in TEUR"}, typedRow{"A", typedFormat{1, `0 "€"`}}).read().says("error.*B2.*another unit")
}

func TestReadsEurosButWarnsOfACaptionInThousands(t *testing.T) {
	const warning = "warning.*stands near the amounts"
	typeRows(t, "lese_Betrag=B1", typedRow{"Deckungsrückstellung in TEUR", 5}).read().has("lese_Betrag", "5").says(warning)
	typeRows(t, "lese_Betrag=A1", typedRow{5, "Mio. €"}).read().says(warning)
	typeRows(t, "lese_Betrag=B2 lese_Groesse=B3", typedRow{nil, "T€"}, typedRow{"a", 5}, typedRow{"b", 6}).read().says(warning)
	typeRows(t, "lese_Liste=A3:B4", typedRow{"Bestand (Beträge in Tsd. Euro)"}, nil, typedRow{"ID", "Rente"}, typedRow{"A", 1}).read().says(warning)
	typeRows(t, "lese_Betrag=B1", typedRow{"Euro, nicht in TEUR", 5, "Vorjahr: 12 TEUR"}).read().says()
	typeRows(t, "lese_Betrag=B1", typedRow{"in TEUR", typedFormat{5000, "0,"}}).read().says()
}

func TestReadsIDsAsTheyAreShown(t *testing.T) {
	list := func(ids ...any) readOutcome {
		rows := []typedRow{{"ID", "Rente"}}
		for _, id := range ids {
			rows = append(rows, typedRow{id, 1})
		}
		return typeRows(t, "lese_Liste=A1:B9", rows...).read()
	}
	list("007", 7, typedFormat{7, "00000"}, typedFormat{123456, "00000"}, typedFormat{712, `"V"000-00`}, typedFormat{1234, "#,##0"}, "1E5").
		has("ID", "007 7 00007 123456 V007-12 1234 1E5").says()
	list(typedFormat{45689, "d-mmm"}).says("error.*A2.*found the date 01.02.2025.*format the column as text")
	list(1234567890123450000).says("error.*A2.*dropped digits")
	readList(t, "ID;Rente\n007;1\n=\"008\";1").has("ID", "007 008").says()
	readList(t, "ID;Rente\n1,23457E+11;1").says("error.*A2.*dropped digits")
}

func TestReadsChoicesHoweverSpaced(t *testing.T) {
	readList(t, "ID;Rente;Status\nA;1;In\u00a0 Rente\nB;1;gepru\u0308ft\nC;1;GEPRUEFT").says()
}

func TestReadsThe1904DateSystem(t *testing.T) {
	book, on := typeRows(t, "lese_Tag=A1 lese_Betrag=B1", typedRow{typedFormat{44560, "dd.mm.yyyy"}, 44560}), true
	require.NoError(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &on}))
	book.read().has("lese_Tag", "2025-12-31").has("lese_Betrag", "44560").says()
}

func TestReadsStrictAndMacroWorkbooks(t *testing.T) {
	parts := workbooktest.Parts(t, typeRows(t, "lese_Tag=A1 lese_Betrag=B1 lese_Groesse=C1", typedRow{111, 222, 333}).bytes())
	for name, text := range parts {
		parts[name] = strings.NewReplacer(
			"http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main",
			"http://schemas.openxmlformats.org/officeDocument/2006/relationships", "http://purl.oclc.org/ooxml/officeDocument/relationships",
			"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml", "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
			"><v>111</v>", ` t="d"><v>2025-12-31T00:00:00.000</v>`, "><v>333</v>", ` t="e"><v>#DIV/0!</v>`,
		).Replace(text)
	}
	parts["xl/vbaProject.bin"] = "\xD0\xCF\x11\xE0"
	readWorkbook(t, workbooktest.Pack(t, parts)).has("lese_Tag", "2025-12-31").has("lese_Betrag", "222").says(`error.*C1.*the error "#DIV/0!"`)
}
