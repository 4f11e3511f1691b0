package main

import (
	"flag"
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"lisad-ls/internal/testkit"
)

var update = flag.Bool("update", false, "rewrite the golden output in testdata and in the docs")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"lisad": func() { os.Exit(execute()) }})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: testkit.Root("testdata", "cli"), UpdateScripts: *update})
}
