package main

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// releasedCommits are the releases whose exported Go API every later one keeps.
var releasedCommits = map[string]string{"0.1.0": "68484ff"}

func TestTheExportedAPIOfEachReleaseIsKept(t *testing.T) {
	slow(t)
	t.Parallel()
	needTool(t, "apidiff")
	for release, commit := range releasedCommits {
		then := t.TempDir()
		archive, api := filepath.Join(then, "release.tar"), filepath.Join(then, "release.api")
		if exec.CommandContext(t.Context(), "git", "-C", root, "archive", "-o", archive, commit).Run() != nil {
			calctest.Unavailable(t, "git's history here lacks the commit of release "+release)
		}
		tool(t, then, nil, "tar", "-xf", archive)
		tool(t, then, nil, "apidiff", "-m", "-w", api, "bavcalc")
		// apidiff ends with 0 whatever it finds.
		assert.Empty(t, tool(t, root, nil, "apidiff", "-m", "-incompatible", api, "bavcalc"), release)
	}
}
