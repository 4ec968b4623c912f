package beitragszusage

import "strings"

// neededIf returns names as the needs of a kernel where a condition holds. An @ in it stands for each name in turn.
func neededIf(condition string, names ...string) []string {
	needs := make([]string, len(names))
	for i, name := range names {
		needs[i] = strings.ReplaceAll("WHEN("+condition+", @, NONE())", "@", name)
	}
	return needs
}

func ifGiven(names ...string) []string { return neededIf("GIVEN(@)", names...) }

func ifKnown(names ...string) []string { return neededIf("KNOWN(@)", names...) }
