package disk

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"bavcalc/calc"
)

// ErrInUse is the reason why a workbook that is open in a spreadsheet program is not replaced.
var ErrInUse = calc.Errorf("it is open in Excel or another program; close it there and run again, or choose another name with -o")

// Output is a file to be written.
type Output struct {
	Path  string
	Write func(io.Writer) error
}

// SaveAll writes each file as a draft, and renames them once all are complete.
func SaveAll(outputs ...Output) error {
	var drafts []*draft
	defer func() {
		unfinished.Lock()
		defer unfinished.Unlock()
		for _, d := range drafts {
			d.discard()
		}
	}()
	for _, output := range outputs {
		d, err := newDraft(output.Path)
		if err == nil {
			drafts = append(drafts, d)
			err = d.fill(output.Write)
		}
		if err != nil {
			return cannotWrite(output.Path, err)
		}
	}
	unfinished.Lock()
	defer unfinished.Unlock()
	for i, d := range drafts {
		if err := patiently(func() error { return os.Rename(d.file.Name(), d.target) }, isHeldBriefly, time.Sleep); err != nil {
			return cannotWrite(outputs[i].Path, err)
		}
	}
	return nil
}

// patiently repeats a step for about two seconds while its failure may pass. On Windows a virus scanner,
// the search index or OneDrive holds a new file for a moment.
func patiently(step func() error, mayPass func(error) bool, wait func(time.Duration)) error {
	err := step()
	for pause := 10 * time.Millisecond; err != nil && mayPass(err) && pause < 2*time.Second; pause *= 2 {
		wait(pause)
		err = step()
	}
	return err
}

// isFile takes in the placeholders of cloud folders, which Windows reports as irregular.
func isFile(mode fs.FileMode) bool { return mode.Type()&^fs.ModeIrregular == 0 }

// AbandonSaves discards all drafts, and calls exit before another can start or be renamed.
func AbandonSaves(exit func()) {
	unfinished.Lock()
	defer unfinished.Unlock()
	for d := range unfinished.drafts {
		d.discard()
	}
	exit()
}

// draft is a temporary file beside its target. It holds personal data, so it must not outlive the program.
type draft struct {
	file   *os.File
	target string
}

var unfinished = struct {
	sync.Mutex
	drafts map[*draft]bool
}{drafts: map[*draft]bool{}}

func newDraft(path string) (*draft, error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := Replaceable(path); err != nil {
		return nil, err
	}
	mode := fs.FileMode(0o666)
	earlier, absent := os.Stat(path)
	if absent == nil {
		mode = earlier.Mode().Perm()
	}
	unfinished.Lock()
	defer unfinished.Unlock()
	file, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".bavcalc-"+rand.Text()[:8]+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, err
	}
	if absent == nil {
		_ = file.Chmod(mode) // undoes the umask; a file system without modes refuses
	}
	d := &draft{file, path}
	unfinished.drafts[d] = true
	return d, nil
}

func (d *draft) fill(write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(d.file, 1<<16)
	if err := write(buffered); err != nil {
		return err
	}
	return errors.Join(buffered.Flush(), d.file.Sync(), d.file.Close())
}

// discard closes first, since Windows removes no open file. Both steps are idle if all went well.
func (d *draft) discard() {
	_ = d.file.Close()
	_ = os.Remove(d.file.Name())
	delete(unfinished.drafts, d)
}

// Replaceable returns why an existing file cannot be written over just now, or nil.
func Replaceable(path string) error {
	switch earlier, absent := os.Stat(path); {
	case absent != nil:
		return nil
	case !isFile(earlier.Mode()):
		return calc.Errorf("it is a folder or a device; name a file with -o")
	case earlier.Mode().Perm()&0o222 == 0:
		return calc.Errorf("it is write-protected; lift that, or choose another name with -o")
	}
	return checkNotOpen(path)
}

func cannotWrite(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err // its path is that of the temporary file
	} else if failure, ok := errors.AsType[*os.LinkError](err); ok {
		err = failure.Err
	}
	switch {
	case isDiskFull(err):
		err = calc.Errorf("there is no room on the disk (%s); an earlier file of this name is unchanged", err)
	case errors.Is(err, fs.ErrNotExist):
		err = calc.Errorf("its folder does not exist")
	case errors.Is(err, fs.ErrPermission):
		err = calc.Errorf("%s; close it in other programs, or choose another folder with -o", err)
	}
	return calc.Errorf("cannot write %s: %s", path, err)
}
