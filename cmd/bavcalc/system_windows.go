package main

import (
	"os"
	"syscall"
	"unsafe"
)

// ownsWindow reports whether Windows opened a console for this process alone. From a prompt, the shell shares it.
func ownsWindow() bool {
	var processes [2]uint32
	list := syscall.NewLazyDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	count, _, _ := list.Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes)))
	return count == 1 && isTerminal(os.Stdin) && isTerminal(os.Stdout)
}

// displayLanguage returns "de" where Windows speaks German to the user.
func displayLanguage() string {
	const primaryLanguage, german = 0x3FF, 0x07
	if id, _, _ := syscall.NewLazyDLL("kernel32.dll").NewProc("GetUserDefaultUILanguage").Call(); id&primaryLanguage == german {
		return "de"
	}
	return ""
}
