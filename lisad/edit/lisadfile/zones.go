package lisadfile

import (
	"strings"

	"lisad-ls/lisad/words"
	"lisad-ls/lisad/zones"
)

// zones completes the name after ZONE, from any part of it.
func (c *completer) zones(q quotation) {
	typed := words.Key(c.s.Text[q.Start:c.offset])
	for _, name := range zones.Names() {
		if strings.Contains(words.Key(name), typed) && len(c.list) < maxCompletions {
			c.add(q.Span, "text", name, "", name+q.closer)
		}
	}
	c.cut = true
}
