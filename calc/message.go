package calc

import "bavcalc/calc/internal/message"

// Language is the language of a text: the user's in the terminal, German in workbooks, English in JSON.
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
func (m Message) In(language Language) string {
	return message.Message(m).In(message.Language(language))
}

// Say words a message. The format is English, and the catalogue in internal/message has its German counterpart.
// A Message, a Value, a Place or an error among the arguments is spelled in each language, and an int with its grouping.
func Say(format string, args ...any) Message { return Message(message.Say(format, spoken(args)...)) }

// Errorf is Say for an error, and wraps each error among the arguments. Say("%s", err) gives both languages back.
func Errorf(format string, args ...any) error { return message.Errorf(format, spoken(args)...) }

// spoken hands this package's bilingual arguments down in the type of the package beneath.
func spoken(args []any) []any {
	converted := make([]any, len(args))
	for i, arg := range args {
		converted[i] = arg
		if speaker, speaks := arg.(interface{ In(Language) string }); speaks {
			converted[i] = message.Message(inBoth(speaker.In))
		}
	}
	return converted
}

func inBoth(spell func(Language) string) Message { return Message{spell(English), spell(German)} }
