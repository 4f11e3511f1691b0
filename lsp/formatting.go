package lsp

import (
	"go.lsp.dev/protocol"

	"lisad-ls/lisad/edit/lisadfile"
	"lisad-ls/lisad/edit/offer"
)

func (r *request) formatting(protocol.DocumentFormattingParams) (any, error) {
	formatted, _ := lisadfile.Format(r.content)
	if formatted == r.content {
		return []protocol.TextEdit{}, nil
	}
	return []protocol.TextEdit{r.edit(offer.Edit{Span: offer.Span{End: len(r.content)}, Text: formatted})}, nil
}
