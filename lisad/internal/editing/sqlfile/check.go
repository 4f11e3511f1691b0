package sqlfile

import "lisad-ls/lisad/internal/editing/offer"

// check returns the warnings about the joins of a block that has no placeholder.
func (s scene) check() []offer.Diagnostic { return nil }
