// Package message words what the program tells a user, in English and in German.
//
// The code holds the English text, which is also the key to its German one in the folder catalogue.
package message

import (
	"errors"
	"io/fs"
	"regexp"
	"strings"

	"golang.org/x/text/language"
	numbers "golang.org/x/text/message"
)

// Language is the language of a text.
type Language uint8

// The languages.
const (
	English Language = iota
	German
)

// Message is one text in both languages.
type Message struct {
	English string
	German  string
}

// In returns the text in a language, or in English if it has no other.
func (m Message) In(l Language) string {
	if l == German && m.German != "" {
		return m.German
	}
	return m.English
}

// Speaker is an argument of Say that has a spelling of its own in each language.
type Speaker interface{ In(Language) string }

var printers = [...]*numbers.Printer{English: numbers.NewPrinter(language.English), German: numbers.NewPrinter(language.German)}

// Say fills an English format and its German counterpart. Without arguments the text is no format.
// An int is a count and gets its language's grouping, so pass a year as a text.
func Say(format string, args ...any) Message {
	return Both(func(l Language) string {
		text := format
		if l == German {
			text = germanFor(format)
		}
		if len(args) == 0 {
			return text
		}
		spelled := make([]any, len(args))
		for i, arg := range args {
			switch arg := arg.(type) {
			case Speaker:
				spelled[i] = arg.In(l)
			case error:
				spelled[i] = Of(arg).In(l)
			default:
				spelled[i] = arg
			}
		}
		return printers[l].Sprintf(text, spelled...)
	})
}

// Both returns the message that spell gives for each language.
func Both(spell func(Language) string) Message { return Message{spell(English), spell(German)} }

// Join puts messages one after the other, leaving out empty ones.
func Join(separator string, parts ...Message) Message {
	return Both(func(l Language) string {
		var texts []string
		for _, part := range parts {
			if part.In(l) != "" {
				texts = append(texts, part.In(l))
			}
		}
		return strings.Join(texts, separator)
	})
}

var figureName = regexp.MustCompile(`\b[a-z][a-z0-9]+_\w+(?:\.\w+)?`)

// Declared is Say for a finished text from a declaration. The names of figures in it count as arguments,
// so that declarations of one pattern share an entry.
func Declared(text string) Message {
	format, names := Pattern(text)
	return Say(format, names...)
}

// Pattern returns the key of a declared text, and the names that stand in it.
func Pattern(text string) (format string, names []any) {
	for _, name := range figureName.FindAllString(text, -1) {
		names = append(names, name)
	}
	if names == nil {
		return text, nil
	}
	return figureName.ReplaceAllString(strings.ReplaceAll(text, "%", "%%"), "%s"), names
}

// failure is an error that can be told in both languages.
type failure struct {
	Message
	causes []error
}

func (f *failure) Error() string { return f.English }

func (f *failure) Unwrap() []error { return f.causes }

// Errorf is Say for an error. It wraps each error among the arguments.
func Errorf(format string, args ...any) error {
	f := &failure{Message: Say(format, args...)}
	for _, arg := range args {
		if cause, isError := arg.(error); isError {
			f.causes = append(f.causes, cause)
		}
	}
	return f
}

// Of returns what an error says. Joined errors take a line each.
func Of(err error) Message {
	if speaker, speaks := err.(Speaker); speaks {
		return Both(speaker.In)
	}
	if joined, isJoined := err.(interface{ Unwrap() []error }); isJoined {
		var lines []Message
		for _, each := range joined.Unwrap() {
			lines = append(lines, Of(each))
		}
		return Join("\n", lines...)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return Say("there is no such file; check its name and folder")
	case errors.Is(err, fs.ErrPermission):
		return Say("permission denied")
	}
	return Say(err.Error()) // a library's words, which stay English unless the catalogue has them
}
