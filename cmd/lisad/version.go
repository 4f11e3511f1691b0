package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// stamp is set when a release is built, with -ldflags "-X main.stamp=…".
var stamp string

func version() string {
	if info, ok := debug.ReadBuildInfo(); stamp == "" && ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	} else if stamp == "" {
		return "0.1.0-dev"
	}
	return stamp
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print the version",
		Example: "  lisad version",
		Args:    cobra.NoArgs,
		Run:     func(cmd *cobra.Command, _ []string) { fmt.Fprintln(cmd.OutOrStdout(), "lisad", version()) },
	}
}
