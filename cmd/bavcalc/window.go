package main

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bavcalc/templates"
	"bavcalc/workbook/intake"
)

// isDrop reports whether the arguments start with a file and not with a command, as after a drop on the program.
func isDrop(args []string) bool {
	if len(args) == 0 || strings.HasPrefix(args[0], "-") || args[0] == "help" || commandNamed(args[0]) != nil {
		return false
	}
	info, err := os.Stat(args[0])
	return err == nil && !info.IsDir() || filepath.Ext(args[0]) != ""
}

// dropped returns the command for dropped files. Lists go with the workbook among them. Alone, they get one.
func dropped(args []string) (command, []string) {
	files := args
	if at := slices.IndexFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-") }); at >= 0 {
		files = args[:at]
	}
	lists, workbooks := partition(files, func(path string) bool { return intake.IsList(templates.Model(), path) })
	cmd, flag := runCommand, "--table="
	switch len(workbooks) {
	case 0:
		cmd, flag = templateCommand, "--map="
	case 1:
	default: // among many workbooks, one without our names is a slip and fails by itself
		return cmd, args
	}
	for _, list := range lists {
		workbooks = append(workbooks, flag+list)
	}
	return cmd, append(workbooks, args[len(files):]...)
}

// holdWindow keeps a window that would close with the program open until it has been read.
// A spelled-out command never waits, since a scheduled task or a macro has a window of its own too.
func holdWindow(c *console, args []string, keyboard io.Reader) {
	switch {
	case len(args) == 0:
		c.complain("\n" + c.text("To calculate a workbook, drop it on bavcalc.exe."))
	case !isDrop(args):
		return
	}
	c.complain("\n" + c.text("Press Enter to close this window."))
	_, _ = bufio.NewReader(keyboard).ReadString('\n')
}
