// Command sentences times ten routes with their sentences, for seeded pairs of a schema's tables.
// It uses only what the first release exports, and prints microseconds as JSON.
package main

import (
	"context"
	"encoding/json"
	"log"
	"math/rand/v2"
	"os"
	"time"

	"lisad-ls/lisad"
)

const pairs = 300

func main() {
	// Describing a schema touches all of it, so the one that is timed is loaded apart.
	tables := load().Describe().Tables
	schema := load()
	var times struct{ First, Again []float64 }
	random := rand.New(rand.NewPCG(16, 16))
	for len(times.First) < pairs {
		points := []string{tables[random.IntN(len(tables))], tables[random.IntN(len(tables))]}
		if first, found := timeRoutes(schema, points); found {
			again, _ := timeRoutes(schema, points)
			times.First, times.Again = append(times.First, first), append(times.Again, again)
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(times); err != nil {
		log.Fatal(err)
	}
}

func load() *lisad.Schema {
	doc, err := lisad.NewWorkspace(nil).Analyze(context.Background(), lisad.Input{Schemas: os.Args[1:]})
	if err != nil {
		log.Fatal(err)
	}
	return doc.Schema()
}

func timeRoutes(schema *lisad.Schema, points []string) (microseconds float64, foundTen bool) {
	start := time.Now()
	search, err := schema.Search(lisad.Request{Points: points})
	if err != nil {
		log.Fatal(err)
	}
	routes, _, _ := search.First(context.Background(), 10) // a pair with no route is passed over
	for _, r := range routes {
		r.Text(lisad.Words)
	}
	return float64(time.Since(start).Nanoseconds()) / 1000, len(routes) == 10
}
