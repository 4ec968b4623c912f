package main

import (
	"fmt"
	"io/fs"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook"
)

// everyMoment paces --watch. Polling works on network drives, and survives Excel's way of saving by renaming.
func everyMoment(look func(time.Time) bool) {
	for look(time.Now()) {
		time.Sleep(400 * time.Millisecond)
	}
}

// watch runs each task at the first moment, and again once its files have changed and then kept still.
func (r *runRequest) watch(c *console, tasks []*task, moments iter.Seq[time.Time]) {
	seen, calculated := map[*task]string{}, map[*task]string{}
	for now := range moments {
		ran := false
		for _, t := range tasks {
			state := r.state(t)
			last, ranBefore := calculated[t]
			freed := t.blocked && workbook.Replaceable(t.output) == nil
			if !ranBefore || state == seen[t] && (state != last || freed) {
				before := t.read
				if r.perform(c, t, len(tasks) > 1); !slices.Equal(before, t.read) {
					state = r.state(t) // the mapping has named other files
				}
				calculated[t], ran = state, true
			}
			seen[t] = state
		}
		if ran {
			c.exit(r.conclude(c, tasks))
			c.complain(c.text("%s Waiting for the next save. Ctrl+C ends.", now.Format(time.TimeOnly)) + "\n")
		}
	}
}

// state changes whenever a file that the task reads is saved.
func (r *runRequest) state(t *task) string {
	var state strings.Builder
	for _, root := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(r.extras.Paths(), t.read, []string{t.input})))) {
		if target, err := filepath.EvalSymlinks(root); err == nil {
			root = target
		}
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || path != root && r.isByproduct(path) {
				return nil // a file that is missing shows as a change, and the run names it
			}
			if info, err := entry.Info(); err == nil {
				fmt.Fprintln(&state, path, info.Size(), info.ModTime().UnixNano())
			}
			return nil
		})
	}
	return state.String()
}

// isByproduct keeps what a run writes into a watched folder from starting the next run.
func (r *runRequest) isByproduct(path string) bool {
	name := filepath.Base(path)
	return strings.ContainsAny(name[:1], ".~") || strings.Contains(name, job.ResultSuffix) || strings.Contains(name, job.FilledSuffix) || filepath.Ext(name) == ".csv" ||
		job.SamePath(path, r.output) || job.SamePath(path, r.findings)
}
