package main

import (
	"fmt"

	"github.com/spf13/cobra"
)

func importCommand() *cobra.Command {
	var in input
	cmd := &cobra.Command{
		Use:   "import SOURCE…",
		Short: "Write any schema as .lisad text, to keep and edit",
		Long: `Write a schema as .lisad declarations, with the tables and columns that store it.
A source is a SQL script, a SQLite file, a NORMA model, or a database's URL.
Scripts named together are read as one, in order.`,
		Example: `  lisad import postgres://me@localhost/shop > shop.lisad
  lisad import mysql://me@localhost/shop > shop.lisad
  lisad import migrations/*.sql > shop.lisad`,
		Args: cobra.MinimumNArgs(1),
		RunE: running(func(cmd *cobra.Command, args []string) error {
			in.schemas = args
			schema, err := in.schema(cmd)
			if err == nil {
				_, err = fmt.Fprint(cmd.OutOrStdout(), schema.Text())
			}
			return err
		}),
	}
	in.learnFlag(cmd)
	in.guessFlag(cmd)
	return cmd
}
