// Package judge holds the tests that say whether a query's answer is right, on
// every database that lisad writes SQL for. It has only tests, and they use
// package lisad as any program would.
//
// A world is a random schema with its rows. A writer makes a random query on it,
// piece by piece, and each piece carries its meaning as a Go function. Those
// functions are the evaluator: they follow the language's definition, and have no
// SQL in them. The laws need no evaluator, and so cannot share a mistake with it.
// Each file in testdata is a fault that was met once, with its right answer.
package judge
