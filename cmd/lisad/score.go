package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lisad-ls/lisad"
)

// A chosen is a chain of keys that a person wrote between two tables.
type chosen struct {
	Schema, From, To, Question string
	Joins                      []lisad.Join
}

// scoredRoutes is how far down the list a chain is looked for.
const scoredRoutes = 5

func scoreCommand() *cobra.Command {
	var in input
	var misses bool
	cmd := &cobra.Command{
		Use:   "score CASES",
		Short: "Measure the ranking against joins that people chose",
		Long: `Measure how often the route that a person chose comes first. CASES has one JSON
object a line: "schema" (a file beside it, or in schemas/), "from", "to", "joins"
as 'lisad paths --json' prints them, and optionally "question", used as a hint.`,
		Example: "  lisad score joins/cases.jsonl --misses",
		Args:    cobra.ExactArgs(1),
		RunE: running(func(cmd *cobra.Command, args []string) error {
			cases, err := readCases(args[0])
			if err != nil {
				return err
			}
			return score(cmd, &in, cases, misses)
		}),
	}
	in.guessFlag(cmd)
	in.weightFlag(cmd)
	cmd.Flags().BoolVar(&misses, "misses", false, "list the cases whose chain is not first")
	return cmd
}

func readCases(path string) ([]chosen, error) {
	file, err := lisad.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var cases []chosen
	for decoder := json.NewDecoder(strings.NewReader(file.Text)); ; {
		var c chosen
		if err := decoder.Decode(&c); errors.Is(err, io.EOF) && cases != nil {
			return cases, nil
		} else if err != nil || c.Schema == "" {
			return nil, fmt.Errorf("%s: case %d is not a JSON object with schema, from, to and joins", path, len(cases)+1)
		}
		schema := filepath.Join(filepath.Dir(path), "schemas", c.Schema)
		if _, err := os.Stat(schema); err != nil {
			schema = filepath.Join(filepath.Dir(path), c.Schema)
		}
		c.Schema = schema
		cases = append(cases, c)
	}
}

// chain spells a set of keys, whatever their order and letter case.
func chain(joins []lisad.Join) string {
	var keys []string
	for _, j := range joins {
		keys = append(keys, strings.ToLower(j.Table+"."+strings.Join(slices.Sorted(slices.Values(j.Columns)), "+")+">"+j.References))
	}
	slices.Sort(keys)
	return strings.Join(keys, " ")
}

func score(cmd *cobra.Command, in *input, cases []chosen, misses bool) error {
	ranks := map[string][]int{}
	workspace := lisad.NewWorkspace(nil)
	for _, c := range cases {
		doc, err := workspace.Analyze(cmd.Context(), lisad.Input{Schemas: []string{c.Schema}, NoGuesses: in.noGuesses})
		if err != nil {
			return err
		}
		for _, hint := range slices.Compact([]string{"", c.Question}) {
			search, err := doc.Schema().Search(lisad.Request{Points: []string{c.From, c.To}, Hint: hint, Weight: &in.weight})
			if err != nil {
				return fmt.Errorf("%s: %w", c.Schema, err)
			}
			routes, _, _ := search.First(cmd.Context(), scoredRoutes) // no route is a miss
			rank := 1 + slices.IndexFunc(routes, func(r lisad.Route) bool { return chain(r.Joins()) == chain(c.Joins) })
			group := map[bool]string{true: "no hints", false: "question as hint"}[hint == ""]
			if ranks[group] = append(ranks[group], rank); misses && rank != 1 && routes != nil {
				cmd.PrintErrln(harmless(fmt.Sprintf("%s: rank %d for %s; first is %s; hint %q",
					filepath.Base(c.Schema), rank, chain(c.Joins), chain(routes[0].Joins()), hint)))
			}
		}
	}
	rows := [][]string{{"", "cases", "first", "in the first 3", "in the first 5"}}
	for _, group := range []string{"no hints", "question as hint"} {
		row := []string{group, fmt.Sprint(len(ranks[group]))}
		for _, within := range []int{1, 3, scoredRoutes} {
			hits := slices.DeleteFunc(slices.Clone(ranks[group]), func(rank int) bool { return rank == 0 || rank > within })
			row = append(row, fmt.Sprintf("%.1f%%", 100*float64(len(hits))/float64(max(len(ranks[group]), 1))))
		}
		rows = append(rows, row)
	}
	_, err := fmt.Fprintln(cmd.OutOrStdout(), strings.Join(aligned(rows, make([]int, 5), []bool{false, true, true, true, true}), "\n"))
	return err
}
