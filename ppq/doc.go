// Package ppq lists the acyclic paths between points of a multigraph, best
// first, for as long as the caller goes on.
//
// Build a [Graph] once, make a [Finder] for each way of ranking, then range
// over [Finder.Paths], or page through a [Search] over any number of points.
// [Finder.Trees] lists the trees that link some points, with each node once.
//
// With Max the greatest importance in the graph and C the finder's weight,
//
//	badness = Σ over the path's nodes, both ends included, of (Max − C × importance)
//
// [Graph.WithTerms] adds further terms: for nodes, for edges, and for turns,
// which are the pairs of steps into and out of a node.
//
// Paths are ordered by badness, then length, then the sum of their edges' Tie
// values, then their edge numbers from first to last. That order is total, so
// both engines give the same list on every machine.
package ppq
