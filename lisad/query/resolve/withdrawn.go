package resolve

import (
	"fmt"
	"slices"

	"lisad-ls/lisad/schema"
)

// warnIfWithdrawn warns, once for a statement, if a query passes a key that is no longer guessed.
func (r *resolver) warnIfWithdrawn(fact *schema.Type) {
	if !fact.Withdrawn || len(fact.Roles) != 2 || len(r.queries) == 0 {
		return
	}
	far := fact.Roles[1]
	if far.By == nil {
		return
	}
	message := fmt.Sprintf("this takes %s.%s for a key to %s, which it probably is not; if it is, declare it with KEY",
		far.By[0].Table, far.By[0].Name, far.Player.Name)
	if !slices.ContainsFunc(r.out.Problems, func(p Problem) bool { return p.Message == message }) {
		r.report(Problem{Span: r.queries[0].written.Span, Warning: true, Message: message})
	}
}
