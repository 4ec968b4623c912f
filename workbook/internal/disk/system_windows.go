package disk

import (
	"errors"
	"os"
	"syscall"
)

const (
	errSharingViolation syscall.Errno = 32
	errLockViolation    syscall.Errno = 33
	errHandleDiskFull   syscall.Errno = 39
	errDiskFull         syscall.Errno = 112
)

// checkNotOpen asks Windows itself, so an owner file that a crashed Excel left behind does no harm.
func checkNotOpen(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	switch {
	case err == nil:
		return file.Close()
	case errors.Is(err, errSharingViolation), errors.Is(err, errLockViolation):
		return ErrInUse
	}
	return nil
}

func isDiskFull(err error) bool {
	return errors.Is(err, errDiskFull) || errors.Is(err, errHandleDiskFull)
}

func isHeldBriefly(err error) bool {
	return errors.Is(err, errSharingViolation) || errors.Is(err, errLockViolation) || errors.Is(err, syscall.ERROR_ACCESS_DENIED)
}

// openShared opens a file for reading whatever another program holds it for. os.Open does not share deleting,
// which Excel asks for where a workbook lies in OneDrive.
func openShared(path string) (*os.File, error) {
	const shareAll = syscall.FILE_SHARE_READ | syscall.FILE_SHARE_WRITE | syscall.FILE_SHARE_DELETE
	name, err := syscall.UTF16PtrFromString(path)
	if err != nil {
		return nil, err
	}
	handle, err := syscall.CreateFile(name, syscall.GENERIC_READ, shareAll, nil, syscall.OPEN_EXISTING, syscall.FILE_ATTRIBUTE_NORMAL, 0)
	if err != nil {
		return os.Open(path) // it knows folders and long paths, and words the failure
	}
	return os.NewFile(uintptr(handle), path), nil
}
