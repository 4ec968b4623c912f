package beitragszusage_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestFiguresThatDoNotFitTogetherWarn(t *testing.T) {
	const ownFactor = "rbz_Anwaerter:\n| ID | Geschlecht | Geburtsdatum | Zielrente | BWF_Bewertung |\n| A | w | 1981-01-01 | 200 | 8 |\n"
	const sideAccount = "rbz_Beitraege = 1000\nrbz_Anwaerter:\n"
	for want, inputs := range map[string]string{
		"rbz_Beitraege is not the sum":                 pool + "rbz_Beitraege = 900",
		"rbz_Barwert_Rentner is not the sum":           scheme + "rbz_Barwert_Rentner = 5100",
		"rbz_Barwert_Anwaerter is not the sum":         scheme + "rbz_Barwert_Anwaerter = 9900",
		"rbz_Barwert_Verrentung is not the sum":        scheme + "rbz_Barwert_Verrentung = 11_000",
		"rbz_Barwert_alt is not the sum":               scheme + "rbz_Barwert_alt = 9000",
		"may be swapped":                               totals + "rbz_Barwert_Anwaerter = 12_000\nrbz_Barwert_Verrentung = 10_000",
		"rbz_Vermoegen_Rentner belongs to nobody":      pool + "rbz_Rentner:",
		"rbz_Vermoegen_Anwaerter belongs to nobody":    pool + sideAccount,
		"fill rbz_Anwaerter or rbz_Barwert_Anwaerter":  scheme + "rbz_Vermoegen_Anwaerter_Vorjahr = 900\nrbz_Vermoegen_Anwaerter =\nrbz_Anwaerter:",
		"fill rbz_Rentner or rbz_Barwert_Rentner":      scheme + "rbz_Vermoegen_Rentner_Vorjahr = 900\nrbz_Vermoegen_Rentner =\nrbz_Rentner:",
		"take them above 125 %":                        pool + "rbz_Rentner:\nrbz_Uebergang:\n| ID | BWF_Bewertung | BWF_Verrentung |\n| alt | 20 | 22 |",
		"the savers' adjustment is implausible":        scheme + "rbz_Vermoegen_Anwaerter = 13.2",
		"the pensioners' adjustment is implausible":    scheme + "rbz_Vermoegen_Rentner = 69_000",
		"starts over ten years early":                  certain + saverOf45 + "rbz_Uebergang:\n| ID |\n| A |",
		"BWF_Verrentung comes from bestand_Tafel":      certain + saverOf45 + ownFactor,
		"BWF_Bewertung_alt comes from bestand_Tafel":   certain + saverOf45 + ownFactor + "rbz_Zins_alt = 4%",
		"rbz_Renten_gezahlt is far from":               pool + "rbz_Rentner:\n| ID | Rente | BWF |\n| R2 | 100 | 45 |",
		"does not add up to rbz_Zielrenten_Vorjahr":    certain + saverOf45 + "rbz_Zielrenten_Vorjahr = 130",
		"differs from rbz_Vermoegen_Anwaerter_Vorjahr": scheme + "rbz_Vermoegen_Anwaerter_Vorjahr = 8000",
		"differs from rbz_Vermoegen_Rentner_Vorjahr":   scheme + "rbz_Vermoegen_Rentner_Vorjahr = 9000",
		"further below rbz_Sicherung_Vorjahr":          scheme + "rbz_Sicherung_Vorjahr = 2000\nrbz_Sicherung = 2",
		"their pensions count twice":                   retiring + "rbz_Rentner:\n| ID | Rente | BWF |\n| alt | 250 | 20 |",
		"rbz_Auszahlungen_Anwaerter is not the sum":    paidOut + "rbz_Auszahlungen_Anwaerter = 3000",
		"far from the capital of the savers":           pool + "rbz_Uebergang:\n| ID | Anlass | Auszahlung |\n| alt | Abfindung | 4 |",
		"totals do not show what the leavers":          totals + "rbz_Uebergang:\n| ID | Anlass |\n| alt | ohne Rente |",
		"which must include them":                      totals + "rbz_Mitgabe = a\nrbz_Uebergang:\n| ID | Rente | BWF_Bewertung | BWF_Verrentung |\n| alt | 550 | 20 | 22 |",
		"no pensioner takes over":                      lastSaverDies + "rbz_Vermoegen_Rentner =\nrbz_Rentner:",
		"rbz_Faktor_Abschluss cuts the targets":        scheme + "rbz_Uebergang:\n| ID | BWF_Bewertung | BWF_Verrentung | Uebertrag |\n| alt | 20 | 22 | 8000 |",
		"rbz_Uebergang.BWF_Bewertung comes from":       certain + saverOf45 + ownFactor + "rbz_Uebergang:\n| ID | Anlass |\n| A | Invalidität |",
		"rbz_Anwaerter.BWF_Bewertung comes from":       certain + saverOf45 + "rbz_Uebergang:\n| ID | BWF_Bewertung | BWF_Verrentung |\n| A | 20 | 22 |",
	} {
		assert.Contains(t, calctest.Run(t, module, inputs).Warnings(), want)
	}
	for _, inputs := range []string{
		pool + "rbz_Beitraege = 1000\nrbz_Barwert_Rentner = 5000", retiring, certain + saverOf45, totals,
		scheme + "rbz_Barwert_Verrentung = 12_000\nrbz_Barwert_alt = 8000", paidOut, lastSaverDies,
		scheme + "rbz_Vermoegen_Anwaerter_Vorjahr = 11_000\nrbz_Vermoegen_Rentner_Vorjahr = 6000",
		certain + saverOf45 + "rbz_Zielrenten_Vorjahr = 100",
	} {
		assert.Empty(t, calctest.Run(t, module, inputs).Warnings())
	}
}
