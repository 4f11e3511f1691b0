package lisad

import "lisad-ls/lisad/edit/offer"

// The engines' types become the promised ones here, so that they are free to change.

// each keeps a list nil, or empty, if it is.
func each[From, To any](list []From, convert func(From) To) []To {
	if list == nil {
		return nil
	}
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func editOf(e offer.Edit) Edit { return Edit(e) }

func joinOf(j offer.Join) Join { return Join(j) }

func locationOf(l offer.Location) Location { return Location(l) }

func highlightOf(h offer.Highlight) Highlight { return Highlight(h) }

func actionOf(a offer.Action) Action {
	return Action{a.Title, Edit(a.Edit), a.Select, a.File, a.FileText}
}

func diagnosticOf(d offer.Diagnostic) Diagnostic {
	return Diagnostic{d.Span, Severity(d.Severity), d.Message, d.Outside, each(d.Fixes, actionOf), d.Unknown}
}

func completionOf(c offer.Completion) Completion {
	return Completion{c.Label, c.Detail, c.Kind, Edit(c.Edit), c.Filter}
}

func paragraphOf(p offer.Paragraph) Paragraph {
	return Paragraph{p.Text, p.Language, p.Items, each(p.Places, locationOf)}
}

func symbolOf(s offer.Symbol) Symbol {
	return Symbol{s.Name, s.Kind, Location(s.Declared), s.Span, s.Owner}
}

func (s Symbol) inner() offer.Symbol {
	return offer.Symbol{Name: s.Name, Kind: s.Kind, Declared: offer.Location(s.Declared), Span: s.Span, Owner: s.owner}
}

func stopOf(s offer.Stop) Stop {
	terms := each(s.Terms, func(t offer.Term) Term { return Term(t) })
	return Stop{s.Type, s.Kind, s.Importance, s.Badness, s.Matched, s.Guessed, terms, s.Parent}
}
