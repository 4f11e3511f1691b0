package search_test

import (
	"testing"

	"lisad-ls/lisad/route/search"
)

func TestSharingAParent(t *testing.T) {
	s := mustLoad(t, library, "")
	request := s.request("author branch")
	request.Avoid = s.types("town")
	expect(t, s.best(request).Warnings()) // a book links the two

	const shares = "author and branch merely share the same town"
	request.Avoid = s.types("book")
	expect(t, s.best(request).Warnings(), shares)
	request.Tree = true
	expect(t, s.best(request).Warnings(), shares)

	// Whoever names the town has asked for that.
	expect(t, s.best(s.request("author town branch")).Warnings())
}

func TestComingBackToAType(t *testing.T) {
	s := mustLoad(t, library, "")
	sibling := s.best(s.request("review book review"))
	expect(t, sibling.Warnings(), "reaches another review, which need not be the one it came from")
	if !sibling.TurnsBack() {
		t.Error("a book has other reviews")
	}
	// A review has one book, so this is the same book again.
	expect(t, s.best(s.request("book review book")).Warnings())
}

func TestChangingKind(t *testing.T) {
	s := mustLoad(t, "", "ENTITY Person; ENTITY Pilot SUBTYPE OF Person; ENTITY Cook SUBTYPE OF Person;")
	expect(t, s.best(s.request("Pilot Cook")).Warnings(), "holds only where one Person is both Pilot and Cook")
	expect(t, s.best(s.request("Pilot Person Cook")).Warnings())
}

func TestAGuessedKey(t *testing.T) {
	s := mustLoad(t, "CREATE TABLE barn (id int PRIMARY KEY); CREATE TABLE goat (id int PRIMARY KEY, barn_id int);", "")
	expect(t, s.best(s.request("barn goat")).Warnings(), "rests on a guessed key, goat.barn_id")
}

func TestAWarningGetsASubject(t *testing.T) {
	expect(t, []string{search.AboutRoute("rests on a guessed key"), search.AboutRoute("a and b merely share the same c")},
		"this route rests on a guessed key", "on this route, a and b merely share the same c")
}
