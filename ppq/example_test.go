package ppq_test

import (
	"context"
	"fmt"

	"lisad-ls/ppq"
)

// The paper's schema: f has roles r (A) and s (B), g has roles t (C) and u (A),
// A covers C and g, and D is a subtype of B.
func Example() {
	const A, B, C, D, f, g = 0, 1, 2, 3, 4, 5
	nodes := []string{"A", "B", "C", "D", "f", "g"}
	labels := []string{"r", "s", "t", "u", "Poly", "Poly", "Spec"}
	graph, _ := ppq.NewGraph([]int{4, 3, 2, 1, 1, 1}, []ppq.Edge{
		{A: A, B: f}, {A: B, B: f}, {A: C, B: g}, {A: A, B: g}, {A: A, B: C}, {A: A, B: g}, {A: D, B: B},
	})
	finder, _ := ppq.NewFinder(graph, ppq.Options{Weight: ppq.DefaultWeight})
	for path, err := range finder.Paths(context.Background(), D, C) {
		if err != nil {
			panic(err)
		}
		fmt.Print(path.Badness, ": D")
		for i, edge := range path.Edges {
			fmt.Printf(" -%s- %s", labels[edge], nodes[path.Nodes[i+1]])
		}
		fmt.Println()
	}
	// Output:
	// 14.5: D -Spec- B -s- f -r- A -Poly- C
	// 18: D -Spec- B -s- f -r- A -u- g -t- C
	// 18: D -Spec- B -s- f -r- A -Poly- g -t- C
}
