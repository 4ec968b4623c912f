// Package workbooktest helps tests to edit workbooks and to have LibreOffice recalculate them.
package workbooktest

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
)

// Without this setting LibreOffice keeps the stored values, and a comparison with them proves nothing.
const alwaysRecalculate = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`

// Recalculate has LibreOffice open each workbook, calculate it from scratch and save it.
// It returns the paths of the copies. The workbooks' file names must differ. Under -short it skips the test.
func Recalculate(t testing.TB, paths ...string) []string {
	t.Helper()
	if testing.Short() {
		t.Skip("LibreOffice is too slow for -short")
	}
	office, err := exec.LookPath("soffice")
	if err != nil {
		calctest.Unavailable(t, "LibreOffice (soffice) is not installed")
	}
	profile, folder := t.TempDir(), t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(profile, "user"), 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(profile, "user", "registrymodifications.xcu"), []byte(alwaysRecalculate), 0o600))
	args := []string{"-env:UserInstallation=file:///" + filepath.ToSlash(profile), "--headless", "--convert-to", "xlsx", "--outdir", folder}
	output, err := exec.CommandContext(t.Context(), office, append(args, paths...)...).CombinedOutput()
	require.NoError(t, err, "%s", output)
	copies := make([]string, len(paths))
	for i, path := range paths {
		copies[i] = filepath.Join(folder, filepath.Base(path))
		require.FileExists(t, copies[i], "%s", output)
	}
	return copies
}
