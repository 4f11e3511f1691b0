package resolve

import "lisad-ls/grammar"

// AsTyped returns the query's tree, or nil if nobody wrote it.
func (q *Query) AsTyped() *grammar.Query { return q.written }
