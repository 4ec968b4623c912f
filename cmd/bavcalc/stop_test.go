package main

import (
	"bufio"
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/parallel"
	"bavcalc/workbook"
)

// TestMain lets a test start this binary as the program, with two commands that go wrong in the middle of a save.
func TestMain(m *testing.M) {
	switch os.Getenv("BAVCALC_TEST_AS_PROGRAM") {
	case "measured":
		measuredMain()
	case "1":
		commands = append(commands, savingCommand("stall", stall), savingCommand("break", breakInAWorker))
		main()
	}
	if err := os.Setenv("LC_ALL", "C"); err != nil { // the tests read English, whatever the machine speaks
		panic(err)
	}
	if flag.Parse(); flag.Lookup("test.bench").Value.String() == "" {
		debug.SetGCPercent(400) // the tests' runs are small and many, and spent a quarter of their time collecting
	}
	os.Exit(m.Run())
}

func savingCommand(name string, halfway func()) command {
	return command{name: name, define: func(*pflag.FlagSet) func(*console, []string) error {
		return func(_ *console, args []string) error {
			return workbook.Save(args[0], func(out io.Writer) error {
				_, err := out.Write(make([]byte, 1<<20))
				halfway()
				return err
			})
		}
	}}
}

func stall() {
	fmt.Println("halfway")
	_, _ = io.Copy(io.Discard, os.Stdin)
}

func breakInAWorker() {
	var workers parallel.Group
	workers.Go(func() { _ = os.Args[len(os.Args)] })
	workers.Wait()
}

// afterARun moves to a folder with an input and its result, and returns a check that both are all there is, unchanged.
func afterARun(t *testing.T) (assertUntouched func()) {
	t.Chdir(t.TempDir())
	writeInput(t, "in.xlsx", "rechnungszins example", "")
	mustRun(t, "run", "in.xlsx", "-o", "out.xlsx")
	earlier := fileContent(t, "out.xlsx")
	return func() {
		t.Helper()
		assert.Equal(t, []string{"in.xlsx", "out.xlsx"}, folderContent(t))
		assert.True(t, bytes.Equal(earlier, fileContent(t, "out.xlsx")), "the earlier result has changed")
	}
}

func folderContent(t *testing.T) []string {
	entries, err := os.ReadDir(".")
	require.NoError(t, err)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// asProcess prepares a shell line in which "$0" is the program.
func asProcess(t *testing.T, line string) *exec.Cmd {
	if runtime.GOOS == "windows" {
		t.Skip("it needs signals and a shell")
	}
	self, err := os.Executable()
	require.NoError(t, err)
	process := exec.CommandContext(t.Context(), "sh", "-c", line, self)
	process.Env = append(os.Environ(), "BAVCALC_TEST_AS_PROGRAM=1", "GOTRACEBACK=single")
	return process
}

func TestAnInterruptLeavesTheEarlierResultAndNothingElse(t *testing.T) {
	assertUntouched := afterARun(t)
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		process := asProcess(t, `exec "$0" stall out.xlsx`)
		_, err := process.StdinPipe()
		require.NoError(t, err)
		said, err := process.StdoutPipe()
		require.NoError(t, err)
		require.NoError(t, process.Start())
		_, err = bufio.NewReader(said).ReadString('\n')
		require.NoError(t, err)
		require.Len(t, folderContent(t), 3, "a temporary file is under way")
		require.NoError(t, process.Process.Signal(signal))
		require.Error(t, process.Wait())
		assert.Equal(t, exitInterrupted, process.ProcessState.ExitCode())
		assertUntouched()
	}
}

func TestAFullDiskLeavesTheEarlierResultAndNothingElse(t *testing.T) {
	assertUntouched := afterARun(t)
	process := asProcess(t, `ulimit -f 16 && exec "$0" run in.xlsx -o out.xlsx --set kasse_D=9`)
	said, _ := process.CombinedOutput()
	assert.Equal(t, exitBadInput, process.ProcessState.ExitCode())
	assert.Contains(t, string(said), "cannot write out.xlsx: there is no room on the disk")
	assertUntouched()
}

func TestFilesThatBelongTogetherAreReplacedTogether(t *testing.T) {
	assertUntouched := afterARun(t)
	err := workbook.SaveAll(
		workbook.Output{Path: "out.xlsx", Write: func(io.Writer) error { return nil }},
		workbook.Output{Path: "out-liste.csv", Write: func(io.Writer) error { return errors.New("broken") }},
	)
	assert.EqualError(t, err, "cannot write out-liste.csv: broken")
	assertUntouched()
}

func TestAPanicBecomesAShortMessage(t *testing.T) {
	assertUntouched := afterARun(t)
	process := asProcess(t, `exec "$0" break out.xlsx`)
	said, _ := process.CombinedOutput()
	assert.Equal(t, exitBadInput, process.ProcessState.ExitCode())
	assert.Regexp(t, `fault of its own: runtime error: index out of range .* at bavcalc/stop_test.go:\d+`, string(said))
	assert.Equal(t, 2, strings.Count(string(said), "\n"))
	assertUntouched()
}

func TestAResultKeepsItsPermissionsAndItsLink(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("it has no modes")
	}
	afterARun(t)
	require.NoError(t, os.Chmod("out.xlsx", 0o600))
	require.NoError(t, os.Symlink("out.xlsx", "link.xlsx"))
	mustRun(t, "run", "in.xlsx", "-o", "link.xlsx", "--set", "kasse_D=9")
	assert.Equal(t, "9", calculate(t, "out.xlsx").Item("kasse_D").Value().String())
	info, err := os.Stat("out.xlsx")
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode())
	require.NoError(t, os.Chmod("out.xlsx", 0o400))
	assert.Contains(t, bavcalc("run", "in.xlsx", "-o", "out.xlsx").stderr, "write-protected")
}
