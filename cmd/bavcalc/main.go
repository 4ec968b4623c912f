// Bavcalc turns an actuary's input workbook into a documented result workbook with live formulas.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
)

// The exit codes.
const (
	exitDone        = 0
	exitBadInput    = 2
	exitInterrupted = 130 // as shells report Ctrl+C
)

// command is one of the program's jobs.
type command struct {
	name      string
	arguments string
	summary   calc.Message
	help      func(c *console) string
	// define adds the command's flags and returns what runs it.
	define func(flags *pflag.FlagSet) func(c *console, args []string) error
}

// usageError is a mistake on the command line.
type usageError struct{ calc.Message }

func (e usageError) Error() string { return e.English }

func misuse(format string, args ...any) error { return usageError{calc.Say(format, args...)} }

// exitError ends a command that has already said what there is to say.
type exitError int

func (e exitError) Error() string { return fmt.Sprintf("exit %d", int(e)) }

func main() {
	stopOnInterrupt()
	code := execute(os.Args[1:], os.Stdout, os.Stderr)
	if ownsWindow() {
		c := &console{out: os.Stdout, err: os.Stderr}
		args, _ := c.takeLanguage(os.Args[1:]) // execute has reported a wrong one
		holdWindow(c, args, os.Stdin)
	}
	os.Exit(code)
}

func execute(args []string, stdout, stderr io.Writer) int {
	c := &console{out: stdout, err: stderr}
	return c.exit(guarded(func() error {
		args, err := c.takeLanguage(args)
		if err != nil {
			return err
		}
		return dispatch(c, args)
	}))
}

func dispatch(c *console, args []string) error {
	if len(args) == 0 {
		c.complain(overview(c))
		return exitError(exitBadInput)
	}
	if isDrop(args) {
		cmd, args := dropped(args)
		return cmd.execute(c, args)
	}
	name, args := args[0], args[1:]
	switch {
	case name == "--version":
		name = versionCommand.name
	case name != "help" && name != "--help" && name != "-h":
	case len(args) == 0:
		c.say(overview(c))
		return nil
	default:
		name, args = args[0], []string{"--help"}
	}
	cmd := commandNamed(name)
	if cmd == nil {
		c.complain(c.text("error: %s", calc.Say("there is no command %q", name)) + "\n\n" + overview(c))
		return exitError(exitBadInput)
	}
	return cmd.execute(c, args)
}

func commandNamed(name string) *command {
	if at := slices.IndexFunc(commands, func(each command) bool { return each.name == name }); at >= 0 {
		return &commands[at]
	}
	return nil
}

func (cmd command) execute(c *console, args []string) error {
	flags := pflag.NewFlagSet(cmd.name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	run := cmd.define(flags)
	err := flags.Parse(args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		c.say(cmd.usage(c, flags))
		return nil
	case err != nil:
		err = flagFault(err)
	default:
		err = run(c, flags.Args())
	}
	if _, misused := errors.AsType[usageError](err); misused {
		code := c.exit(err)
		c.complain(c.text("usage: bavcalc %s %s\n'bavcalc help %[1]s' says more.", cmd.name, cmd.arguments))
		return exitError(code)
	}
	return err
}

// flagFault words pflag's errors.
func flagFault(err error) error {
	if unknown, is := errors.AsType[*pflag.NotExistError](err); is {
		return misuse("unknown flag: %s", flagNamed(unknown.GetSpecifiedName()))
	} else if bare, is := errors.AsType[*pflag.ValueRequiredError](err); is {
		return misuse("flag needs an argument: %s", flagNamed(bare.GetSpecifiedName()))
	} else if invalid, is := errors.AsType[*pflag.InvalidValueError](err); is {
		return misuse("invalid argument %q for %s", invalid.GetValue(), flagNamed(invalid.GetFlag().Name))
	}
	return misuse("the command line cannot be read: %s", err)
}

func flagNamed(name string) string { return strings.Repeat("-", min(2, len(name))) + name }

// exit says what went wrong, if anything is left to say, and returns the exit code for it.
func (c *console) exit(err error) int {
	if err == nil {
		return exitDone
	}
	if code, said := errors.AsType[exitError](err); said {
		return int(code)
	}
	var lines []string
	for line := range strings.Lines(c.text("%s", err)) {
		lines = append(lines, c.text("error: %s", strings.TrimSuffix(line, "\n")))
	}
	c.printAbridged(c.complain, lines, calc.Message{})
	return exitBadInput
}

func (cmd command) usage(c *console, flags *pflag.FlagSet) string {
	text := strings.TrimSpace(c.text("Usage: bavcalc %s %s", cmd.name, cmd.arguments)) + "\n\n" + cmd.summary.In(c.language) + "."
	if flags.HasFlags() {
		text += "\n\n" + c.text("Flags:") + flagList(c, flags)
	}
	if cmd.help != nil {
		text += "\n\n" + cmd.help(c)
	}
	return text
}

// flagList is shorter than pflag's own, which spells out [=true|false] after every switch.
func flagList(c *console, flags *pflag.FlagSet) string {
	var list strings.Builder
	flags.VisitAll(func(flag *pflag.Flag) {
		worded := *flag
		worded.Usage = c.text(flag.Usage)
		argument, usage := pflag.UnquoteUsage(&worded)
		spelling := "    --" + flag.Name
		if flag.Shorthand != "" {
			spelling = "-" + flag.Shorthand + ", --" + flag.Name
		}
		if flag.NoOptDefVal == "" {
			spelling += " " + argument
		}
		fmt.Fprintf(&list, "\n  %-22s %s", spelling, usage)
	})
	return list.String()
}

func overview(c *console) string {
	var lines []string
	for _, cmd := range commands {
		lines = append(lines, fmt.Sprintf("  %-9s %s", cmd.name, cmd.summary.In(c.language)))
	}
	return c.text(`bavcalc: actuarial calculations for German occupational pensions, from workbook to documented workbook

Usage: bavcalc COMMAND [ARGUMENTS]
       bavcalc FILE.xlsx            the same as run, so a workbook can be dropped on the program
       bavcalc FILE.csv             the same as template --map

%s

To try it:
  bavcalc template gutachten --example -o beispiel.xlsx
  bavcalc run beispiel.xlsx

'bavcalc help COMMAND' says more. --lang de or --lang en chooses the language.
Exit 0: done, whatever the verdict. 1: diff or verify found something. 2: bad input or usage.`, strings.Join(lines, "\n"))
}
