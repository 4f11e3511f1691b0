package main

import (
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"lisad-ls/lsp"
)

// serverGCPercent halves how often garbage is collected. Each collection walks the whole
// schema, and a person who asks for routes meanwhile waits longer.
const serverGCPercent = 200

func lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "lsp",
		Short:   "Run the language server on standard input and output",
		Long:    "Run the language server on standard input and output. An editor starts this.",
		Example: "  lisad lsp --stdio",
		Args:    cobra.NoArgs,
		RunE: running(func(cmd *cobra.Command, _ []string) error {
			if os.Getenv("GOGC") == "" {
				debug.SetGCPercent(serverGCPercent)
			}
			return lsp.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), version())
		}),
	}
	cmd.Flags().Bool("stdio", true, "accepted, for editors that pass it")
	return cmd
}
