package lsp

import (
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad/edit/offer"
)

var (
	// opensSQLList matches the end of a text after which the list opens by itself.
	opensSQLList = regexp.MustCompile(`(?i)(\b(JOIN|ON) |\.|\b(PPQ|CONNECT) ?\(([^()]*, )?)$`)
	joinWords    = regexp.MustCompile(`(?i)(\b(LEFT|RIGHT|FULL|INNER|OUTER) )*JOIN $`)
	// placeholderText matches a placeholder up to its closing bracket, which names and comments may hide.
	placeholderText = regexp.MustCompile(`^[^(]*\((?s:"[^"]*"|'[^']*'|` + "`[^`]*`" + `|\[[^\]]*\]|--[^\n]*|/\*.*?\*/|[^)])*\)`)
)

// lookBack bounds the text before the cursor that says whether the list opens.
const lookBack = 500

// joinsData marks the items that write joins, for an editor's plugin.
var joinsData = protocol.LSPAny(`"joins"`)

func (r *request) sqlCompletion(p protocol.CompletionParams) (any, error) {
	if r.doc.Schema().IsExample() { // no list at all tells a plugin that the file has no project
		return nil, nil
	}
	offset := r.offset(p.Position)
	if o := r.placeholderAsking(offset); o != nil {
		return r.routeItems(o, offset, p.Context.TriggerKind <= protocol.CompletionTriggerKindInvoked), r.ctx.Err()
	}
	list := &protocol.CompletionList{Items: []protocol.CompletionItem{}}
	byItself := p.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter
	if byItself && !opensSQLList.MatchString(r.content[max(offset-lookBack, 0):offset]) {
		return list, nil
	}
	found, incomplete := r.sqlDoc.Complete(r.ctx, offset)
	list.IsIncomplete = incomplete
	for i, c := range found {
		// A quote that is not closed runs on over lines, which the protocol lets no item replace.
		if r.lineOf(c.Edit.Start) != r.lineOf(c.Edit.End) {
			continue
		}
		item := r.item(i, c)
		if c.Kind == "join" {
			item.Data = joinsData
			item.Documentation = r.documentation([]offer.Paragraph{{Text: r.preview(c.Edit), Language: "sql"}})
		}
		list.Items = append(list.Items, item)
	}
	return list, r.ctx.Err()
}

// preview returns some joins as they will stand, with the words that are typed before the first.
func (r *request) preview(e offer.Edit) string {
	return joinWords.FindString(r.content[max(e.Start-len("RIGHT OUTER JOIN "), 0):e.Start]) + r.outdented(e)
}

// outdented returns an edit's text, whose further lines have lost the indentation of the first.
func (r *request) outdented(e offer.Edit) string {
	before := r.content[r.line(r.lineOf(e.Start)).Start:e.Start]
	indentation := before[:len(before)-len(strings.TrimLeft(before, " \t"))]
	return strings.ReplaceAll(e.Text, "\n"+indentation, "\n")
}

// placeholderAsking returns the offer of the placeholder whose word is at an offset, or whose
// bracket closes there. The offer's own span may run on far beyond that bracket.
func (r *request) placeholderAsking(offset int) *offer.Offer {
	// Finding an offer takes a search, which most places can do without.
	line := r.line(r.lineOf(offset))
	beforeBracket := strings.HasPrefix(strings.TrimLeft(r.content[offset:line.End], "PQCONETpqconet \t"), "(")
	if !beforeBracket && !strings.HasSuffix(r.content[:offset], ")") {
		return nil
	}
	for _, o := range r.sqlDoc.Offers(at(offset)) {
		own := placeholderText.FindString(r.content[o.Start:o.End])
		onWord := offset >= o.Start && offset <= o.Start+strings.IndexByte(r.content[o.Start:o.End], '(')
		if onWord || own != "" && offset == o.Start+len(own) {
			return o
		}
	}
	return nil
}

// keepIndentation sees to it that an item's further lines, which are laid out already, are not indented again.
func (r *request) keepIndentation(item *protocol.CompletionItem, e offer.Edit) {
	if !strings.ContainsAny(e.Text, "\r\n") {
		return
	}
	item.InsertTextMode = protocol.InsertTextModeAsIs
	if !r.client.alwaysIndents() {
		return
	}
	e.Text = r.outdented(e)
	item.InsertTextMode, item.TextEdit = protocol.InsertTextModeAdjustIndentation, new(r.edit(e))
}

// alwaysIndents reports whether the editor adds the cursor line's indentation to an item's
// further lines, and cannot be told not to.
func (c client) alwaysIndents() bool {
	const asIs, adjust = float64(protocol.InsertTextModeAsIs), float64(protocol.InsertTextModeAdjustIndentation)
	modes := c.list(itemCapability + "insertTextModeSupport.valueSet")
	indents := dig(c.capabilities, "textDocument.completion.insertTextMode") == adjust || slices.Contains(modes, any(adjust))
	return indents && !slices.Contains(modes, any(asIs))
}
