package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"lisad-ls/lisad"
)

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "init [FOLDER]",
		Short:   "Write the elections example as a starter folder",
		Long:    "Write the elections example, its data and some queries into a folder (by default,\nthis one). Nothing is overwritten.",
		Example: "  lisad init elections\n  lisad run elections/queries.lisad",
		Args:    cobra.MaximumNArgs(1),
		RunE: running(func(cmd *cobra.Command, args []string) error {
			paths, err := lisad.WriteExample(cmd.Context(), append(args, ".")[0])
			if err != nil {
				return err
			}
			for _, path := range paths {
				fmt.Fprintln(cmd.OutOrStdout(), path)
			}
			cmd.PrintErrf("Open %s in your editor, or try: lisad run %[1]s\n", paths[0])
			return nil
		}),
	}
}
