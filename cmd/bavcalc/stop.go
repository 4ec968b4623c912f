package main

import (
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"runtime/debug"
	"strings"
	"syscall"

	"bavcalc/calc"
	"bavcalc/workbook"
)

// stopOnInterrupt makes Ctrl+C, a closed window and a plain kill remove the temporary files first.
func stopOnInterrupt() {
	signals := make(chan os.Signal, 1)
	for _, each := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(each) { // as under nohup
			signal.Notify(signals, each)
		}
	}
	go func() {
		<-signals
		workbook.AbandonSaves(func() { os.Exit(exitInterrupted) })
	}()
}

// panicOrigin finds the first line of our own below the panic in a stack trace.
var panicOrigin = regexp.MustCompile(`(?s)\npanic\(.*?\n(?:bavcalc/|main\.)[^\n]*\n\t[^\n]*?([^/\n]+/[^/\n]+\.go:\d+)`)

// guarded turns a panic into an error of a few lines.
func guarded(work func() error) (err error) {
	defer func() {
		cause := recover()
		if cause == nil {
			return
		}
		trace := fmt.Sprintf("%v\n%s", cause, debug.Stack())
		what, _, _ := strings.Cut(trace, "\n")
		if os.Getenv("GOTRACEBACK") == "all" {
			what = trace
		} else if origin := panicOrigin.FindStringSubmatch(trace); origin != nil {
			what += " at " + origin[1]
		}
		err = calc.Errorf("bavcalc %s has met a fault of its own: %s\nYour files are unharmed. Please report this message", version, what)
	}()
	return work()
}
