//go:build unix

package textfile

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner does its best: only root may give a file away.
func keepOwner(f *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = f.Chown(int(stat.Uid), int(stat.Gid))
	}
}
