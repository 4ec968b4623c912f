package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/templates"
)

func assertRunsTheExample(t *testing.T, program string) {
	t.Helper()
	empty, nothingElse := t.TempDir(), []string{"PATH=", "HOME="}
	tool(t, empty, nothingElse, program, "template", "gutachten", "--example", "-o", "beispiel.xlsx")
	assert.Contains(t, tool(t, empty, nothingElse, program, "beispiel.xlsx"), "rz_hRz_A")
	tool(t, empty, nothingElse, program, "verify", "beispiel-ergebnis.xlsx")
}

func TestTheReleasedProgramRunsTheExample(t *testing.T) {
	slow(t)
	t.Parallel()
	if runtime.GOOS != "linux" {
		t.Skip("releases are tried on Linux")
	}
	dist, name := t.TempDir(), "bavcalc-"+version+"-linux-"+runtime.GOARCH
	tool(t, dist, nil, filepath.Join(root, ".ci", "release"), ".", "linux/"+runtime.GOARCH)
	sum := sha256.Sum256(fileContent(t, filepath.Join(dist, name+".tar.gz")))
	assert.Equal(t, fmt.Sprintf("%x  %s.tar.gz\n", sum, name), string(fileContent(t, filepath.Join(dist, "SHA256SUMS"))))
	tool(t, dist, nil, "tar", "-xzf", name+".tar.gz")
	for _, choice := range templates.Choices() {
		assert.FileExists(t, filepath.Join(dist, name, "templates", choice.Name+".xlsx"))
		assert.FileExists(t, filepath.Join(dist, name, "templates", choice.Name+"-beispiel.xlsx"))
	}
	assert.FileExists(t, filepath.Join(dist, name, "docs", "anleitung.md"))
	assert.Contains(t, string(fileContent(t, filepath.Join(dist, name, "THIRD-PARTY.txt"))), "excelize")
	assertRunsTheExample(t, filepath.Join(dist, name, "bavcalc"))
	assert.Contains(t, tool(t, dist, nil, filepath.Join(dist, name, "bavcalc"), filepath.Join(name, "templates", "export", "kasse.xlsx")), "bestand_Barwert")
}

// The repository is made afresh from the working tree, so that .gitignore counts and uncommitted changes do too.
func TestTheProgramInstalledFromACloneRunsTheExample(t *testing.T) {
	slow(t)
	t.Parallel()
	folder := t.TempDir()
	origin, bin := filepath.Join(folder, "origin.git"), filepath.Join(folder, "bin")
	tool(t, folder, nil, "git", "init", "--quiet", "--bare", origin)
	tree := []string{"GIT_DIR=" + origin, "GIT_WORK_TREE=" + root, "GIT_INDEX_FILE=" + filepath.Join(folder, "index"), "GIT_CONFIG_GLOBAL=" + os.DevNull}
	tool(t, root, tree, "git", "add", "--all")
	tool(t, root, tree, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--quiet", "--message=Try the installation")
	tool(t, folder, nil, "git", "clone", "--quiet", "file://"+filepath.ToSlash(origin), "clone")
	tool(t, filepath.Join(folder, "clone"), []string{"GOBIN=" + bin, "CGO_ENABLED=0"}, "go", "install", "-trimpath", "./cmd/bavcalc")
	require.NoError(t, os.RemoveAll(filepath.Join(folder, "clone")))
	assertRunsTheExample(t, filepath.Join(bin, "bavcalc"))
}
