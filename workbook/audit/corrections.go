package audit

import (
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
)

// correctionsSince returns the corrections that a version of the program lacks.
func correctionsSince(model *calc.Model, version string) []*calc.Correction {
	var later []*calc.Correction
	for _, module := range model.Modules() {
		for i, correction := range module.Corrections {
			if isEarlier(version, correction.Version) {
				later = append(later, &module.Corrections[i])
			}
		}
	}
	return later
}

// isEarlier compares two versions like 0.2.0. What is not spelled so is not earlier.
func isEarlier(version, than string) bool {
	numbers := func(version string) []int {
		var parts []int
		for part := range strings.SplitSeq(version, ".") {
			number, err := strconv.Atoi(part)
			if err != nil {
				return nil
			}
			parts = append(parts, number)
		}
		return parts
	}
	return numbers(version) != nil && slices.Compare(numbers(version), numbers(than)) < 0
}

// moves reports whether a correction changed the method of a figure, a column or a check.
func moves(correction *calc.Correction, name string) bool {
	table, _, _ := strings.Cut(name, ".")
	return slices.Contains(correction.Moves, name) || slices.Contains(correction.Moves, table)
}

// correctionsReaching returns the corrections since a version that changed a step on the way to a figure of this result.
// Each of them can have moved the figure, but need not.
func correctionsReaching(result *calc.Result, version, name string) []*calc.Correction {
	way, seen := []string{name}, map[string]bool{name: true}
	for i := 0; i < len(way); i++ {
		operands, all := result.Operands(way[i])
		if all {
			for _, it := range result.Summary() {
				operands = append(operands, it.Name)
			}
		}
		for _, operand := range operands {
			if !seen[operand] {
				way, seen[operand] = append(way, operand), true
			}
		}
	}
	return slices.DeleteFunc(correctionsSince(result.Model, version), func(correction *calc.Correction) bool {
		return !slices.ContainsFunc(way, func(step string) bool { return moves(correction, step) })
	})
}

func namesOfCorrections(corrections []*calc.Correction) []string {
	var names []string
	for _, correction := range corrections {
		if !slices.Contains(names, correction.Name) {
			names = append(names, correction.Name)
		}
	}
	return names
}
