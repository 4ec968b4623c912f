package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Go's runtime takes its random numbers from a library that wine 8 lacks. This one forwards to the older function.
const randomLibrary = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"

// newWine sets up a Windows in a temporary folder, and returns the environment in which wine uses it.
func newWine(t *testing.T) []string {
	const linker = "x86_64-w64-mingw32-ld"
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("wine is tried on Linux with an Intel or AMD processor")
	}
	needTool(t, "wine")
	needTool(t, linker)
	prefix := t.TempDir()
	environment := []string{"WINEPREFIX=" + prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml=", "DISPLAY=", "LC_ALL=C.UTF-8", "GOOS=windows", "CGO_ENABLED=0"}
	t.Cleanup(func() {
		stop := exec.Command("sh", "-c", "wineserver -k; wineserver -w") // it would write into the folder while that is removed
		stop.Env = append(os.Environ(), environment...)
		_ = stop.Run() // it fails if the server has ended by itself
	})
	tool(t, prefix, environment, "wine", "wineboot", "--init")
	system := filepath.Join(prefix, "drive_c", "windows", "system32")
	if _, absent := os.Stat(filepath.Join(system, "bcryptprimitives.dll")); absent != nil {
		require.NoError(t, os.WriteFile(filepath.Join(system, "random.def"), []byte(randomLibrary), 0o600))
		tool(t, system, nil, linker, "--shared", "-e", "0", "-o", "bcryptprimitives.dll", "random.def")
	}
	return environment
}

func TestTheWindowsProgramWritesTheSameBytes(t *testing.T) {
	slow(t)
	t.Parallel()
	wine, program := newWine(t), filepath.Join(t.TempDir(), "bavcalc.exe")
	tool(t, root, wine, "go", "build", "-o", program, "./cmd/bavcalc")
	for _, f := range sampleFunds(t) {
		input, result := f.run(t)
		folder := filepath.Dir(input)
		tool(t, folder, wine, "wine", program, "run", filepath.Base(input), "-o", "Prüfung.xlsx")
		assert.True(t, bytes.Equal(fileContent(t, result), fileContent(t, filepath.Join(folder, "Prüfung.xlsx"))), "%s differs", f.name)
	}
	locks := tool(t, root, wine, "go", "test", "-v", "-count=1", "-exec", "wine", "./workbook/internal/disk")
	assert.Contains(t, locks, "--- PASS: TestAWorkbookThatExcelHoldsIsReadButNotReplaced")
}
