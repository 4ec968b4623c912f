package disk

import (
	"errors"
	"io/fs"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestARenameIsRepeatedOnlyWhileItsFailureMayPass(t *testing.T) {
	held, gone := errors.New("held"), errors.New("gone")
	try := func(outcomes ...error) (tries int, waited time.Duration, err error) {
		step := func() error {
			tries++
			return outcomes[min(tries, len(outcomes))-1]
		}
		err = patiently(step, func(err error) bool { return errors.Is(err, held) }, func(pause time.Duration) { waited += pause })
		return tries, waited, err
	}
	tries, _, err := try(held, held, nil)
	require.NoError(t, err)
	assert.Equal(t, 3, tries)
	tries, _, err = try(gone)
	require.ErrorIs(t, err, gone)
	assert.Equal(t, 1, tries)
	_, waited, err := try(held)
	require.ErrorIs(t, err, held)
	assert.InDelta(t, 2, waited.Seconds(), 1)
}

func TestACloudPlaceholderIsAFile(t *testing.T) {
	for mode, want := range map[fs.FileMode]bool{0o644: true, fs.ModeIrregular: true, fs.ModeDir: false, fs.ModeDir | fs.ModeIrregular: false, fs.ModeDevice: false} {
		assert.Equal(t, want, isFile(mode), mode)
	}
}
