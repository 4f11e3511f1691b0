package main

import (
	"errors"

	"github.com/spf13/cobra"

	"lisad-ls/lisad"
)

func checkCommand() *cobra.Command {
	var in input
	cmd := &cobra.Command{
		Use:     "check FILE…",
		Short:   "Report the errors in .lisad files",
		Example: "  lisad check queries.lisad\n  lisad check --schema shop.sql *.lisad",
		Args:    cobra.MinimumNArgs(1),
		RunE: running(func(cmd *cobra.Command, args []string) error {
			return eachFile(cmd, args, func(file lisad.File) error {
				_, err := in.analyze(cmd, file)
				return err
			})
		}),
	}
	in.schemaFlags(cmd)
	return cmd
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
