package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"lisad-ls/lisad"
)

func checkCommand() *cobra.Command {
	var in input
	var strict bool
	cmd := &cobra.Command{
		Use:     "check FILE…",
		Short:   "Report the errors and warnings in .lisad files",
		Example: "  lisad check queries.lisad\n  lisad check --schema shop.sql *.lisad\n  lisad check --strict reports/*.lisad",
		Args:    cobra.MinimumNArgs(1),
		RunE: running(func(cmd *cobra.Command, args []string) error {
			return eachFile(cmd, args, func(file lisad.File) error {
				doc, err := in.analyze(cmd, file)
				if err != nil || !strict {
					return err
				}
				return checkStrictly(cmd, file, doc)
			})
		}),
	}
	in.schemaFlags(cmd)
	cmd.Flags().BoolVar(&strict, "strict", false, "fail on any warning and on any placeholder too")
	return cmd
}

// checkStrictly fails a document that has a warning, which is reported already, or a
// placeholder, whose route may change with the schema.
func checkStrictly(cmd *cobra.Command, file lisad.File, doc *lisad.Document) error {
	var placeholders []lisad.Diagnostic
	warnings := 0
	for _, d := range doc.Diagnostics() {
		switch d.Severity {
		case lisad.Warning:
			warnings++
		case lisad.Hint:
			d.Severity = lisad.Error
			d.Message = "--strict allows no placeholder; 'lisad expand -w' writes it out. It " + d.Message
			placeholders = append(placeholders, d)
		}
	}
	if err := report(cmd, file, placeholders); err != nil {
		return err
	}
	if warnings > 0 {
		return fmt.Errorf("%s has %s, and --strict allows none", file.Path, plural(warnings, "warning"))
	}
	return nil
}

// eachFile goes on to the other files after one has a fault.
func eachFile(cmd *cobra.Command, paths []string, do func(lisad.File) error) (failed error) {
	for _, path := range paths {
		file, err := read(cmd, path)
		if err == nil {
			err = do(file)
		}
		if cmd.Context().Err() != nil {
			return cmd.Context().Err()
		}
		if err != nil {
			if failed = errReported; !errors.Is(err, errReported) {
				cmd.PrintErrln("lisad:", harmless(err.Error()))
			}
		}
	}
	return failed
}
