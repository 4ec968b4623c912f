package main

import (
	"bytes"
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook/intake"
	"bavcalc/workbook/workbooktest"
)

func TestTheWindowWaitsOnlyAfterADropOrADoubleClick(t *testing.T) {
	for line, waits := range map[string]bool{"": true, "kasse.xlsx": true, "a.xlsx b.xlsm": true, "run kasse.xlsx": false, "--version": false} {
		var said bytes.Buffer
		keyboard := strings.NewReader("\n")
		holdWindow(&console{out: &said, err: &said}, strings.Fields(line), keyboard)
		assert.Equal(t, waits, keyboard.Len() == 0, line)
		assert.Equal(t, waits, strings.Contains(said.String(), "Press Enter"), line)
	}
}

func TestWatchRunsOnceForEachSave(t *testing.T) {
	t.Chdir(t.TempDir())
	saved := time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	save := func(duration string) {
		writeInput(t, "in.xlsx", "rechnungszins example", "kasse_D = "+duration)
		saved = saved.Add(time.Minute)
		require.NoError(t, os.Chtimes("in.xlsx", saved, saved))
	}
	save("9")
	var said bytes.Buffer
	c, request := &console{out: &said, err: &said}, runRequest{findings: "befunde.xlsx"}
	tasks, err := request.plan(c, []string{"in.xlsx"})
	require.NoError(t, err)
	request.watch(c, tasks, func(look func(time.Time) bool) {
		expect := func(moments, runs int, duration string) {
			t.Helper()
			said.Reset()
			for range moments {
				look(saved)
			}
			assert.Equal(t, runs, strings.Count(said.String(), "Waiting for the next save"), said.String())
			assert.Equal(t, duration, workbooktest.Value(t, "in-ergebnis.xlsx", "kasse_D").String())
		}
		expect(3, 1, "9")
		require.NoError(t, os.Remove("in.xlsx"))
		expect(1, 0, "9") // Excel is in the middle of its save
		save("11")
		expect(1, 0, "9")
		expect(3, 1, "11")
		save("-1")
		expect(3, 1, "11")
		assert.Contains(t, said.String(), "(kasse_D), in.xlsx 'Bilanz'!D6: found -1")
		if runtime.GOOS != "windows" {
			require.NoError(t, os.WriteFile("~$in-ergebnis.xlsx", nil, 0o600))
			save("12")
			expect(4, 1, "11")
			assert.Contains(t, said.String(), "open in Excel")
			require.NoError(t, os.Remove("~$in-ergebnis.xlsx"))
			expect(3, 1, "12")
		}
	})
}

func TestWatchSeesTheOtherInputsButNotItsOwnOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	request, watched := runRequest{extras: job.Extras{Extras: intake.Extras{EIOPA: []string{"."}, Tables: []string{"bwr_Vertraege=liste.csv"}}}}, &task{input: "in.xlsx"}
	for _, file := range []string{"in.xlsx", "liste.csv", "EIOPA_Term_Structures.xlsx", "in-ergebnis.xlsx", "~$in.xlsx"} {
		before := request.state(watched)
		require.NoError(t, os.WriteFile(file, []byte("x"), 0o600))
		assert.Equal(t, file == "in-ergebnis.xlsx" || file[0] == '~', request.state(watched) == before, file)
	}
}

func TestTheFaultsPrintedAreBounded(t *testing.T) {
	t.Chdir(t.TempDir())
	writeInput(t, "in.xlsx", "rechnungszins example", "")
	args := []string{"run", "in.xlsx", "--findings", "befunde.xlsx", "--set", "kasse_D=" + strings.Repeat("x", 40_000)}
	for i := range 300 {
		args = append(args, "--set", fmt.Sprintf("unbekannt%d=1", i))
	}
	done := bavcalc(args...)
	assert.Equal(t, exitBadInput, done.exit)
	assert.Equal(t, mostLines+2, strings.Count(done.stderr, "\n"))
	assert.Less(t, len(done.stderr), 20_000)
	assert.Regexp(t, `and 2\d\d more lines`, done.stderr)
	assert.Contains(t, workbooktest.Parts(t, fileContent(t, "befunde.xlsx"))["xl/worksheets/sheet1.xml"], "unbekannt299")
	assertNoRepair(t, "befunde.xlsx")
}
