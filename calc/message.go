package calc

import "bavcalc/calc/internal/message"

// Language is the language of a text: the user's in the terminal, German in workbooks, English in JSON.
type Language = message.Language

// The languages.
const (
	English = message.English
	German  = message.German
)

// Message is one text in both languages.
type Message = message.Message

// Say words a message. The format is English, and the catalogue in internal/message has its German counterpart.
// A Message, a Value, a Place or an error among the arguments is spelled in each language, and an int with its grouping.
func Say(format string, args ...any) Message { return message.Say(format, args...) }

// Errorf is Say for an error, and wraps each error among the arguments. Say("%s", err) gives both languages back.
func Errorf(format string, args ...any) error { return message.Errorf(format, args...) }
