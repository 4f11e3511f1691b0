package main

import (
	"github.com/spf13/cobra"

	"lisad-ls/lsp"
)

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "lsp",
		Short:   "Run the language server on standard input and output",
		Long:    "Run the language server on standard input and output. An editor starts this.",
		Example: "  lisad lsp --stdio",
		Args:    cobra.NoArgs,
		RunE: running(func(cmd *cobra.Command, _ []string) error {
			return lsp.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), version())
		}),
	}
	cmd.Flags().Bool("stdio", true, "accepted, for editors that pass it")
	return cmd
}
