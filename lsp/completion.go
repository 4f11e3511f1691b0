package lsp

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"lisad-ls/lisad"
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

func standsInQuotes(c lisad.Completion) bool {
	return c.Kind == "file" || c.Kind == "folder" || c.Kind == "text"
}

const triggerSuggest = "editor.action.triggerSuggest"

// awaitsName matches a snippet whose first place to fill in is a point or a file.
var awaitsName = regexp.MustCompile(`(PPQ\(|CONNECT\(|USE ')[^$]*\$1`)

func (r *request) item(rank int, c lisad.Completion) protocol.CompletionItem {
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
func (r *request) documentation(paragraphs []lisad.Paragraph) protocol.InlayHintTooltip {
	formats := r.client.list(itemCapability + "documentationFormat")
	content := markup(paragraphs, formats)
	if len(formats) == 0 {
		return protocol.String(content.Value)
	}
	return content
}

// fromItems offers the trees of a LIST with no FROM, in the spaces after its last item.
func (r *request) fromItems(offers []*lisad.Offer, offset int) (items []protocol.CompletionItem) {
	if offers == nil {
		return nil
	}
	o := offers[0]
	if o.Start != o.End || offset <= o.End || strings.TrimSpace(r.content[o.End:offset]) != "" {
		return nil
	}
	routes, _ := r.routes(r.page(o))
	labels := titles(routes)
	for i, route := range routes {
		taken := lisad.Edit{Span: at(offset), Text: strings.TrimLeft(o.Accept(route, r.style()).Text, " ")}
		item := protocol.CompletionItem{
			Label:    "FROM " + labels[i],
			Kind:     protocol.CompletionItemKindReference,
			Detail:   protocol.NewOptional(summary(route, false)),
			SortText: protocol.NewOptional(fmt.Sprintf("00000 %05d", i)),
			TextEdit: new(r.edit(taken)),
		}
		r.keepIndentation(&item, taken)
		items = append(items, item)
	}
	return items
}

// asksForRoutes reports whether an offset is before a placeholder's bracket, or just after it.
// Where FROM is missing, the word before may be half typed, and names come first.
func (r *request) asksForRoutes(o *lisad.Offer, offset int) bool {
	bracket := strings.IndexByte(r.content[o.Start:o.End], '(')
	return bracket >= 0 && (offset >= o.Start && offset <= o.Start+bracket || offset == o.End)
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

// routeItems is the list box of a placeholder. Asking again adds a page.
func (r *request) routeItems(o *lisad.Offer, offset int, asked bool) *protocol.CompletionList {
	p := r.page(o)
	newest, shown := p.newest, p.shown
	if asked && p.completed {
		r.turn(p)
		p.newest = 0 // the list may only have been opened again, so the best stays selected
	}
	routes, more := r.routes(p)
	if r.ctx.Err() != nil { // nobody sees this list, so it turns no page
		p.newest, p.shown = newest, shown
		return nil
	}
	p.completed = true
	if p.newest >= len(routes) {
		p.newest = 0
	}
	// An item's own edit must be on the cursor's line; the rest is a further edit.
	line := r.line(r.lineOf(offset))
	own := lisad.Span{Start: max(o.Start, line.Start), End: min(o.End, line.End)}
	var rest []protocol.TextEdit
	for _, span := range []lisad.Span{{Start: o.Start, End: own.Start}, {Start: own.End, End: o.End}} {
		if span.Start < span.End {
			rest = append(rest, r.edit(lisad.Edit{Span: span}))
		}
	}
	typed := r.content[own.Start:own.End]
	list := &protocol.CompletionList{Items: []protocol.CompletionItem{}}
	labels := titles(routes)
	rivals, _ := o.Rivals(r.ctx) // it fails only if the request is cancelled
	for i, route := range routes {
		taken := lisad.Edit{Span: own, Text: o.Accept(route, r.style()).Text}
		item := protocol.CompletionItem{
			Label: labels[i], Kind: protocol.CompletionItemKindReference, Detail: protocol.NewOptional(summary(route, rivals != nil && i <= len(rivals))),
			SortText: order(i), FilterText: protocol.NewOptional(typed), AdditionalTextEdits: rest,
			TextEdit: new(r.edit(taken)), Documentation: r.documentation(route.Explain(r.style(), r.dialect())),
		}
		r.keepIndentation(&item, taken)
		if i == p.newest && r.client.can(itemCapability+"preselectSupport") {
			item.Preselect.Set(true)
		}
		list.Items = append(list.Items, item)
	}
	if more {
		item := protocol.CompletionItem{
			Label: "More…", Kind: protocol.CompletionItemKindText, Detail: protocol.NewOptional("the next routes"),
			SortText: order(len(routes)), FilterText: protocol.NewOptional(typed), TextEdit: new(r.edit(lisad.Edit{Span: own, Text: typed})),
			Command: r.command("More…", moreCommand, arguments{Position: new(r.position(o.Start))}),
		}
		if r.client.vsCode {
			item.Command.Command = triggerSuggest // our extension turns the page with these arguments
		}
		list.Items = append(list.Items, item)
	}
	if r.client.isPlain() {
		r.nameRoutesByWord(list.Items, offset)
	}
	return list
}

// titles returns the routes' sentences. Editors cut them short, where rivals would look the
// same, so each begins with what tells it from the others.
func titles(routes []lisad.Route) []string {
	if len(routes) == 1 {
		return []string{routes[0].Text(lisad.Words)}
	}
	all := lisad.Labels(routes)
	for i, route := range routes {
		all[i] += ": " + route.Text(lisad.Words)
	}
	return all
}

func summary(route lisad.Route, isClose bool) string {
	parts := []string{fmt.Sprintf("#%d, to %s", route.Rank, leadsTo(route))}
	if isClose {
		parts = append(parts, "a close call")
	}
	if route.Heuristic() {
		parts = append(parts, "by a heuristic")
	}
	return strings.Join(slices.Concat(parts, timesWritten(route), warningsOf(route)), ", ")
}

// timesWritten returns one remark, or none.
func timesWritten(route lisad.Route) []string {
	switch queries := len(route.Written()); queries {
	case 0:
		return nil
	case 1:
		return []string{"written in 1 query"}
	default:
		return []string{fmt.Sprintf("written in %d queries", queries)}
	}
}

func warningsOf(route lisad.Route) (remarks []string) {
	for _, warning := range route.Warnings() {
		remarks = append(remarks, "warning: "+warning)
	}
	return remarks
}

func leadsTo(route lisad.Route) string {
	return map[bool]string{true: "one", false: "many"}[route.ToOne()]
}
