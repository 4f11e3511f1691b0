package lsp

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad/edit/offer"
)

const itemCapability = "textDocument.completion.completionItem."

func (r *request) completion(p protocol.CompletionParams) (any, error) {
	offset := r.offset(p.Position)
	offers := r.doc.Offers(at(offset))
	if offers != nil && !offers[0].Written {
		if o := offers[0]; r.asksForRoutes(o, offset) {
			// A client that sends no context can only mean that it was asked.
			return r.routeItems(o, offset, p.Context.TriggerKind <= protocol.CompletionTriggerKindInvoked), r.ctx.Err()
		}
	}
	list := &protocol.CompletionList{Items: []protocol.CompletionItem{}}
	// The list opens by itself only where a name must come.
	byItself := p.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter
	follows := func(end string) bool { return strings.HasSuffix(r.content[:offset], end) }
	nameFollows := slices.ContainsFunc([]string{"(", ",", ", ", ".", "∘ "}, follows)
	onlyInQuotes := byItself && !nameFollows
	mayBeInQuotes := follows("'") || follows("/") || strings.Count(r.content[r.line(r.lineOf(offset)).Start:offset], "'")%2 == 1
	if onlyInQuotes && !mayBeInQuotes {
		return list, nil
	}
	found, incomplete := r.doc.Complete(r.ctx, offset, r.style())
	if len(found) == 0 {
		found = r.storedValues(offset)
		incomplete = incomplete || len(found) > 0
	}
	if onlyInQuotes && !slices.ContainsFunc(found, standsInQuotes) {
		return list, nil
	}
	list.IsIncomplete = incomplete
	for i, c := range r.withUses(found) {
		item := r.item(i, c)
		if r.client.isPlain() {
			r.nameByLastWord(&item, c, offset)
		}
		list.Items = append(list.Items, item)
	}
	list.Items = append(list.Items, r.fromItems(offers, offset)...)
	return list, r.ctx.Err()
}

func standsInQuotes(c offer.Completion) bool {
	return c.Kind == "file" || c.Kind == "folder" || c.Kind == "text"
}

const triggerSuggest = "editor.action.triggerSuggest"

// awaitsName matches a snippet whose first place to fill in is a point or a file.
var awaitsName = regexp.MustCompile(`(PPQ\(|CONNECT\(|USE ')[^$]*\$1`)

func (r *request) item(rank int, c offer.Completion) protocol.CompletionItem {
	item := protocol.CompletionItem{Label: c.Label, Kind: itemKinds[c.Kind], SortText: order(rank)}
	if c.Detail != "" {
		item.Detail.Set(c.Detail)
	}
	if c.Kind == "construct" && r.client.can(itemCapability+"snippetSupport") {
		item.InsertTextFormat = protocol.InsertTextFormatSnippet
	} else if c.Kind == "construct" {
		c.Edit.Text = withoutTabStops(c.Edit.Text)
	}
	if r.client.vsCode && (c.Kind == "folder" || c.Kind == "construct" && awaitsName.MatchString(c.Edit.Text)) {
		item.Command = protocol.Command{Title: "Suggest", Command: triggerSuggest}
	}
	if c.Filter != "" {
		item.FilterText.Set(c.Filter)
	} else if strings.HasPrefix(r.content[c.Edit.Start:], `"`) {
		item.FilterText.Set(`"` + c.Label)
	}
	item.TextEdit = new(r.edit(c.Edit))
	if r.isSQL() {
		r.keepIndentation(&item, c.Edit)
	}
	return item
}

// documentation is a bare text for a client that names no format.
func (r *request) documentation(paragraphs []offer.Paragraph) protocol.InlayHintTooltip {
	formats := r.client.list(itemCapability + "documentationFormat")
	content := markup(paragraphs, formats)
	if len(formats) == 0 {
		return protocol.String(content.Value)
	}
	return content
}

func order(i int) protocol.Optional[string] { return protocol.NewOptional(fmt.Sprintf("%05d", i)) }

var tabStop = regexp.MustCompile(`\\([\\$}])|\$\d|\$\{\d:([^}]*)\}`)

func withoutTabStops(snippet string) string { return tabStop.ReplaceAllString(snippet, "$1$2") }

// itemKinds holds only kinds that every client knows.
var itemKinds = map[string]protocol.CompletionItemKind{
	"entity": protocol.CompletionItemKindClass, "value": protocol.CompletionItemKindValue,
	"fact": protocol.CompletionItemKindInterface, "let": protocol.CompletionItemKindVariable,
	"step": protocol.CompletionItemKindReference, "column": protocol.CompletionItemKindField,
	"construct": protocol.CompletionItemKindKeyword, "join": protocol.CompletionItemKindReference,
	"file": protocol.CompletionItemKindFile, "folder": protocol.CompletionItemKindFile, "text": protocol.CompletionItemKindValue,
}
