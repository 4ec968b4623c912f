//go:build !windows

package main

func ownsWindow() bool { return false }

// displayLanguage is for Windows. Elsewhere the environment names the language.
func displayLanguage() string { return "" }
