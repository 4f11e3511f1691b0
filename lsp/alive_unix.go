//go:build unix

package lsp

import (
	"errors"
	"syscall"
)

func alive(process int) bool { return !errors.Is(syscall.Kill(process, 0), syscall.ESRCH) }
