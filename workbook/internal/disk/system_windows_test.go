package disk

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAWorkbookThatExcelHoldsIsReadButNotReplaced(t *testing.T) {
	const deleteAccess = 0x10000 // Excel asks for it in a OneDrive folder
	path := filepath.Join(t.TempDir(), "kasse.xlsx")
	t.Cleanup(func() { // wine 8 lacks the call with which os.RemoveAll would
		assert.NoError(t, errors.Join(os.Remove(path), os.Remove(filepath.Dir(path))))
	})
	require.NoError(t, os.WriteFile(path, []byte("alt"), 0o600))
	name, err := syscall.UTF16PtrFromString(path)
	require.NoError(t, err)
	excel, err := syscall.CreateFile(name, syscall.GENERIC_READ|syscall.GENERIC_WRITE|deleteAccess, syscall.FILE_SHARE_READ, nil, syscall.OPEN_EXISTING, 0, 0)
	require.NoError(t, err)
	_, err = os.ReadFile(path)
	require.Error(t, err, "the plain way to open it fails")
	content, err := Read(path)
	require.NoError(t, err)
	assert.Equal(t, "alt", string(content))

	output := Output{path, func(out io.Writer) error {
		_, err := io.WriteString(out, "neu")
		return err
	}}
	require.ErrorIs(t, SaveAll(output), ErrInUse)
	require.NoError(t, syscall.CloseHandle(excel))
	require.NoError(t, SaveAll(output))
	content, err = Read(path)
	require.NoError(t, err)
	assert.Equal(t, "neu", string(content))
}
