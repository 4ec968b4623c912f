package calc

import "strings"

// Claims reports whether name starts with the prefix of a module, and so was probably meant for us.
func (m *Model) Claims(name string) bool {
	prefix, _, found := strings.Cut(Fold(name), "_")
	for _, d := range m.definitions {
		if found && (strings.HasPrefix(d.Name, prefix+"_") || strings.HasPrefix(d.Alias, prefix+"_")) {
			return true
		}
	}
	return false
}

// Nearest returns the declared name that is a slip away from name, or "".
func (m *Model) Nearest(name string) string {
	name = Fold(name)
	best, bestDistance := "", 1+max(2, len(name)/5)
	consider := func(candidate string) {
		if max(len(name)-len(candidate), len(candidate)-len(name)) >= bestDistance {
			return
		}
		if distance := editDistance(name, Fold(candidate)); distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	for _, module := range m.modules {
		consider(module.Name)
	}
	for _, d := range m.all {
		if !d.isKernel() && d.check == nil {
			consider(d.FullName)
		}
		if d.Alias != "" {
			consider(d.Alias)
		}
	}
	return best
}

// DidYouMean returns a clause to append to a message about an unknown name, or "".
func (m *Model) DidYouMean(name string) string { return m.Suggest(name).English }

// Suggest is DidYouMean in both languages.
func (m *Model) Suggest(name string) Message {
	if clause, isCell := m.suggestCell(name); isCell {
		return clause
	}
	if nearest := m.Nearest(name); nearest != "" {
		return Say("; did you mean %s?", nearest)
	}
	return Message{}
}

// NearestColumn returns the key of the table's column that is a slip away from key, or "".
func (d *Definition) NearestColumn(key string) string {
	key = Fold(key)
	best, bestDistance := "", 3
	for _, column := range d.Columns {
		if distance := editDistance(key, Fold(column.Name)); distance <= len(column.Name)/4 && distance < bestDistance {
			best, bestDistance = column.Name, distance
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			replace := diagonal
			if a[i] != b[j] {
				replace++
			}
			diagonal, row[j+1] = row[j+1], min(replace, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
