package lsp

import (
	"go.lsp.dev/protocol"

	"lisad-ls/lisad"
)

func (r *request) formatting(protocol.DocumentFormattingParams) (any, error) {
	formatted, _ := lisad.Format(r.content)
	if formatted == r.content {
		return []protocol.TextEdit{}, nil
	}
	return []protocol.TextEdit{r.edit(lisad.Edit{Span: lisad.Span{End: len(r.content)}, Text: formatted})}, nil
}
