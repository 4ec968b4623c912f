package main

import (
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"bavcalc/workbook/workbooktest"
)

// BenchmarkLargeList times a run on one long list from file to file, in a process of its own. Beside it stand
// two yardsticks: only unpacking the input and packing the result, and LibreOffice recalculating the result.
func BenchmarkLargeList(b *testing.B) {
	const basis = "kasse_Stichtag = 2025-12-31\nbestand_Zins = 2%\nbestand_Zahlweise = 12\nbestand_Dynamik = 1%\n"
	for _, list := range []struct {
		name, base, only string
		rows             func(count int) string
	}{
		{"bestand", "bestand blank", "bestand_Personen.Barwert,bestand_Barwert,bestand_Duration",
			func(count int) string { return basis + randomMembers(rand.New(rand.NewPCG(1, 1)), count) }},
		{"solva", "solvabilitaet blank", "solva_Risikokapital_Personen",
			func(count int) string { return basis + randomMembers(rand.New(rand.NewPCG(1, 1)), count) }},
		{"bwr", "bewertungsreserven example", "bwr_Vertraege.B,bwr_Vertraege.B_zusatz",
			func(count int) string { return memberList(count, func(i int) int { return i }) }},
	} {
		for _, count := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s-%d", list.name, count), func(b *testing.B) {
				input, result := filepath.Join(b.TempDir(), "liste.xlsx"), filepath.Join(b.TempDir(), "ergebnis.xlsx")
				run := []string{"run", input, "-o", result, "--only", list.only}
				writeInput(b, input, list.base, list.rows(count))
				mustRun(b, run...)
				debug.FreeOSMemory() // or this process would tidy up beside the one that is timed
				b.Run("run", func(b *testing.B) { benchmarkProcess(b, run...) })
				if count == 100_000 {
					b.Run("zip", func(b *testing.B) { benchmarkZip(b, input, result) })
					b.Run("libreoffice", func(b *testing.B) {
						for b.Loop() {
							workbooktest.Recalculate(b, result)
						}
					})
				}
			})
		}
	}
}

func BenchmarkExample(b *testing.B) {
	benchmarkProcess(b, "run", filepath.Join(root, "templates", "gutachten-beispiel.xlsx"), "-o", filepath.Join(b.TempDir(), "ergebnis.xlsx"))
}

var peakMemory = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// benchmarkProcess also reports the peak memory, where Linux tells it.
func benchmarkProcess(b *testing.B, args ...string) {
	self, err := os.Executable()
	require.NoError(b, err)
	for b.Loop() {
		process := exec.CommandContext(b.Context(), self, args...)
		process.Env = append(os.Environ(), "BAVCALC_TEST_AS_PROGRAM=measured")
		status, err := process.Output()
		require.NoError(b, err)
		if peak := peakMemory.FindSubmatch(status); peak != nil {
			kilobytes, _ := strconv.Atoi(string(peak[1]))
			b.ReportMetric(float64(kilobytes)/1024, "peak-MB")
		}
	}
}

// measuredMain is the program, which prints its process's status in place of its output.
func measuredMain() {
	code := execute(os.Args[1:], io.Discard, os.Stderr)
	status, _ := os.ReadFile("/proc/self/status")
	fmt.Print(string(status))
	os.Exit(code)
}

// benchmarkZip works on one core, at the fastest level of compression.
func benchmarkZip(b *testing.B, input, result string) {
	written := partsOfFile(b, result)
	for b.Loop() {
		partsOfFile(b, input)
		for _, part := range written {
			packer, err := flate.NewWriter(io.Discard, flate.BestSpeed)
			require.NoError(b, err)
			_, err = io.Copy(packer, strings.NewReader(part))
			require.NoError(b, errors.Join(err, packer.Close()))
		}
	}
}

// BenchmarkWholeExercise times a run from members to SCR and stress test, file to file, against
// bestand alone on the same members. The target is a ratio of at most 2.
func BenchmarkWholeExercise(b *testing.B) {
	random, folder := rand.New(rand.NewPCG(1, 1)), b.TempDir()
	members := randomMembers(random, 100_000)
	alone, whole := filepath.Join(folder, "bestand.xlsx"), filepath.Join(folder, "gesamt.xlsx")
	writeInput(b, alone, "bestand example", members)
	writeInput(b, whole, "eiopa-pensionskasse example", members+randomAssets(random, 10_000))
	spent := map[string]time.Duration{}
	for b.Loop() {
		for _, input := range []string{alone, whole} {
			start := time.Now()
			mustRun(b, "run", input)
			spent[input] += time.Since(start)
		}
	}
	b.ReportMetric(spent[alone].Seconds()/float64(b.N), "s/bestand")
	b.ReportMetric(spent[whole].Seconds()/float64(b.N), "s/whole")
	b.ReportMetric(spent[whole].Seconds()/spent[alone].Seconds(), "ratio")
}

func randomMembers(random *rand.Rand, count int) string {
	var text strings.Builder
	text.WriteString("bestand_Personen:\n| ID | Geschlecht | Geburtsdatum | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Steigerung |\n")
	for id := range count {
		age, status, contribution := 25+random.IntN(70), "aktiv", 500+random.IntN(2000)
		if age >= 65 {
			status, contribution = []string{"rentner", "rentner", "invalide", "hinterblieben"}[random.IntN(4)], 0
		}
		fmt.Fprintf(&text, "| P%03d | %c | %d-%02d-15 | %s | %d | %d | 100%% | 60%% | %d | %d |\n",
			id+1, "mw"[random.IntN(2)], 2025-age, 1+random.IntN(12), status, 1000+random.IntN(20_000), 65+random.IntN(3), contribution, contribution/13)
	}
	return text.String()
}

// randomAssets has four bonds to each share, and about five holdings to an issuer.
func randomAssets(random *rand.Rand, count int) string {
	var text strings.Builder
	holding := func() string {
		value := 100_000 + random.IntN(2_500_000)
		return fmt.Sprintf("%d | %d | E%d | %s |\n", value, value*9/10, random.IntN(count/5), []string{"", "", "", "USD"}[random.IntN(4)])
	}
	text.WriteString("scr_Anleihen:\n| ID | Art | Bonitaet | Duration | Marktwert | Buchwert | Emittent | Waehrung |\n")
	for id := range count * 4 / 5 {
		fmt.Fprintf(&text, "| R%d | %s | %d | %.2f | %s", id, []string{"Staat", "Unternehmen", "Unternehmen", "Pfandbrief"}[random.IntN(4)], random.IntN(5), 25*random.Float64(), holding())
	}
	text.WriteString("scr_Anlagen:\n| ID | Art | Marktwert | Buchwert | Emittent | Waehrung |\n")
	for id := range count / 5 {
		fmt.Fprintf(&text, "| A%d | Aktie Typ %d | %s", id, 1+random.IntN(2), holding())
	}
	return text.String()
}

// BenchmarkDiff sets a diff of two results of 100,000 members, in which every member's share moves, beside one run.
func BenchmarkDiff(b *testing.B) {
	list := memberList(100_000, func(i int) int { return i })
	input, before := fund{"alt", "bewertungsreserven example", list}.run(b)
	_, after := fund{"neu", "bewertungsreserven example", list + "| Neu | 250 | 18 |\nbwr_NRB = 300_000"}.run(b)
	output := filepath.Join(b.TempDir(), "aus.xlsx")
	for _, job := range []struct {
		name string
		exit int
		args []string
	}{
		{"run", exitDone, []string{"run", input, "-o", filepath.Join(b.TempDir(), "ergebnis.xlsx")}},
		{"diff", exitFound, []string{"diff", before, after, "--no-attribution"}},
		{"diff-workbook", exitFound, []string{"diff", before, after, "--no-attribution", "-o", output}},
		{"diff-attribution", exitFound, []string{"diff", before, after}},
		{"verify", exitDone, []string{"verify", after}},
	} {
		b.Run(job.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				require.Equal(b, job.exit, bavcalc(job.args...).exit)
			}
		})
	}
}
