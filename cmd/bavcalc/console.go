package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"bavcalc/calc"
)

// console is where a command speaks. A closed pipe is no fault of the run, so write errors are dropped.
type console struct {
	out, err     io.Writer
	language     calc.Language
	lastProgress time.Time
	progressing  bool
}

func (c *console) say(text string) { c.write(c.out, text) }

func (c *console) complain(text string) { c.write(c.err, text) }

// text words a message in the user's language, as calc.Say does.
func (c *console) text(format string, args ...any) string {
	return calc.Say(format, args...).In(c.language)
}

func (c *console) sayf(format string, args ...any) { c.say(oneLine(c.text(format, args...))) }

func (c *console) complainf(format string, args ...any) { c.complain(oneLine(c.text(format, args...))) }

func (c *console) write(to io.Writer, text string) {
	if c.progressing {
		_, _ = fmt.Fprintf(c.err, "\r%*s\r", progressWidth, "")
		c.progressing = false
	}
	_, _ = fmt.Fprintln(to, strings.Map(harmless, text))
}

// harmless keeps a workbook's text from steering the terminal.
func harmless(r rune) rune {
	if r != '\n' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
		return ' '
	}
	return r
}

// oneLine keeps a user's text from passing for a further message, and from filling the screen.
// It keeps the end of a long one, where a message says what was expected.
func oneLine(text string) string {
	const head, tail = 600, 300
	if runes := []rune(text); len(runes) > head+tail {
		text = string(runes[:head]) + " … " + string(runes[len(runes)-tail:])
	}
	return strings.ReplaceAll(text, "\n", " ")
}

// sayEncoded prints JSON in ASCII. A script then gets each text as it was, whatever code page PowerShell assumes.
func (c *console) sayEncoded(document []byte) {
	var text strings.Builder
	text.Grow(len(document))
	for _, r := range string(document) {
		if r < utf8.RuneSelf && harmless(r) == r {
			text.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&text, `\u%04x`, unit)
		}
	}
	c.say(text.String())
}

const progressWidth = 60

// progress shows how far a long step is, on a terminal only.
func (c *console) progress(step string, done, total int) {
	const pause = 250 * time.Millisecond
	if c.lastProgress.IsZero() {
		c.lastProgress = time.Now()
	}
	if time.Since(c.lastProgress) < pause || !isTerminal(c.err) {
		return
	}
	c.lastProgress, c.progressing = time.Now(), true
	_, _ = fmt.Fprintf(c.err, "\r%-*s", progressWidth, fmt.Sprintf("%s: %d %%", step, 100*done/max(total, 1)))
}

func isTerminal(w io.Writer) bool {
	file, isFile := w.(*os.File)
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
