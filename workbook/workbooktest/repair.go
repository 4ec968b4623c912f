package workbooktest

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/require"
)

// Repairs returns what in a workbook would make Excel offer a repair or show a broken reference.
// It knows the limits that Excel adds to the schemas of ECMA-376. The schemas are left to Microsoft's Open XML SDK.
func Repairs(t testing.TB, data []byte) []string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	in := inspection{parts: map[string]*element{}, names: map[string]bool{}, sheets: map[string]bool{}}
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		require.NoError(t, err)
		in.where = file.Name
		in.demand(in.parts[file.Name] == nil, "is in the package twice")
		root := &element{}
		if err := xml.Unmarshal(content, root); err != nil {
			return []string{fmt.Sprintf("%s: is not well-formed: %v", file.Name, err)}
		}
		in.parts[file.Name] = root
	}
	in.workbook()
	for _, name := range slices.Sorted(maps.Keys(in.parts)) {
		in.where = name
		in.part(in.parts[name])
	}
	return in.found
}

// inspection is one look through a workbook.
type inspection struct {
	parts         map[string]*element
	names, sheets map[string]bool // in lower case
	where         string
	found         []string
}

// demand notes a fault unless the condition holds.
func (in *inspection) demand(holds bool, fault ...string) {
	const most = 50
	if !holds && len(in.found) < most {
		in.found = append(in.found, in.where+": "+strings.Join(fault, " "))
	}
}

// limit counts as Excel does, in UTF-16 units.
func (in *inspection) limit(what, text string, longest int) {
	if len(text) > longest {
		in.demand(len(utf16.Encode([]rune(text))) <= longest, what, "is longer than", strconv.Itoa(longest), "characters")
	}
}

func (in *inspection) unique(seen map[string]bool, what, key string) {
	in.demand(!seen[strings.ToLower(key)], what, key, "is there twice")
	seen[strings.ToLower(key)] = true
}

func (in *inspection) part(root *element) {
	root.walk(func(e *element) {
		if count := e.get("count"); count != "" {
			in.demand(count == strconv.Itoa(len(e.Children)), e.XMLName.Local, "has another count than", count)
		}
	})
	switch root.XMLName.Local {
	case "worksheet":
		in.worksheet(root)
	case "styleSheet":
		in.styles(root)
	case "chartSpace":
		in.chart(root)
	}
}

// element is a node of a part. A nil element has no children.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []*element `xml:",any"`
	Text       string     `xml:",chardata"`
}

func (e *element) get(attribute string) string {
	for _, a := range e.Attributes {
		if a.Name.Local == attribute {
			return a.Value
		}
	}
	return ""
}

// number returns 0 for an attribute that is absent, and -1 for one that is no number.
func (e *element) number(attribute string) float64 {
	n, err := strconv.ParseFloat(cmp.Or(e.get(attribute), "0"), 64)
	if err != nil {
		return -1
	}
	return n
}

func (e *element) walk(visit func(*element)) {
	if e != nil {
		visit(e)
		for _, child := range e.Children {
			child.walk(visit)
		}
	}
}

// below returns the elements of a name at any depth.
func (e *element) below(name string) []*element {
	var found []*element
	e.walk(func(other *element) {
		if other.XMLName.Local == name {
			found = append(found, other)
		}
	})
	return found
}
