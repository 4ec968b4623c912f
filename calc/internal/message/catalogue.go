package message

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
)

//go:embed catalogue/*.txt
var files embed.FS

// Catalogue returns the German text for each English one. It must not be changed.
var Catalogue = sync.OnceValue(func() map[string]string {
	german := map[string]string{}
	names, _ := fs.Glob(files, "catalogue/*.txt") // the pattern is sound and the files are embedded
	for _, name := range names {
		content, _ := files.ReadFile(name)
		// An entry is a paragraph. Each line of its texts starts with the language and a bar.
		for entry := range strings.SplitSeq(strings.ReplaceAll(string(content), "\r\n", "\n"), "\n\n") {
			lines := map[string][]string{}
			for line := range strings.SplitSeq(entry, "\n") {
				tag, text, _ := strings.Cut(line, "|")
				lines[tag] = append(lines[tag], text)
			}
			if lines["en"] != nil {
				german[strings.Join(lines["en"], "\n")] = strings.Join(lines["de"], "\n")
			}
		}
	}
	return german
})

func germanFor(english string) string {
	if german, known := Catalogue()[english]; known {
		return german
	}
	return english
}
