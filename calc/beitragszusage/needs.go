package beitragszusage

import "bavcalc/calc/internal/pension/declare"

func ifGiven(names ...string) []string { return declare.OnlyIf("GIVEN(@)", names...) }

func ifKnown(names ...string) []string { return declare.OnlyIf("KNOWN(@)", names...) }
