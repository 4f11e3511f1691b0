package main

import (
	"slices"

	"github.com/spf13/cobra"

	"lisad-ls/lisad/connect"
)

// noteOptions names, once each, the options of the connections that have no effect.
func (in *input) noteOptions(cmd *cobra.Command) {
	var said []string
	for _, source := range append([]string{in.database}, in.schemas...) {
		for _, note := range connect.Notes(source) {
			if !slices.Contains(said, note) {
				said = append(said, note)
				cmd.PrintErrln("note: " + harmless(note))
			}
		}
	}
}
