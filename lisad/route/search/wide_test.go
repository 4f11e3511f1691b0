package search_test

import (
	"slices"
	"testing"
)

func TestAColumnIsReachedThroughItsTable(t *testing.T) {
	s := mustLoad(t, library, "")
	for points, want := range map[string][]string{
		"book book.title":        {"book book.title"},
		"book.title book.id":     {"book.title book book.id"},
		"review.stars book":      {"review.stars review book"},
		"author.name town.name":  {"author.name author town town.name", "author.name author book branch town town.name"},
		"book.title note.body":   nil,
		"review book book.title": {"review book book.title"},
	} {
		t.Run(points, func(t *testing.T) { expect(t, passed(s.all(s.request(points))...), want...) })
	}
}

func TestAColumnHasTheRoutesOfItsTable(t *testing.T) {
	s := mustLoad(t, library, "")
	tables := []string{"author", "book", "branch", "review", "town"}
	for _, from := range tables {
		for _, to := range tables {
			if from == to {
				continue
			}
			want := s.all(s.request(from + " " + to))
			got := s.all(s.request(from + ".id " + to + ".id"))
			if len(want) == 0 || len(got) != len(want) {
				t.Fatalf("%s to %s: the tables have %d routes, and their columns %d", from, to, len(want), len(got))
			}
			for i, r := range got {
				// A column is two steps from its table.
				if !slices.Equal(r.Steps[2:len(r.Steps)-2], want[i].Steps) {
					t.Errorf("route %d is %q, but the tables' is %q", i+1, passed(r), passed(want[i]))
				}
			}
		}
	}
}

func TestAvoidWithColumns(t *testing.T) {
	s := mustLoad(t, library, "")
	for _, end := range []string{"town", "town.name"} {
		request := s.request("review " + end)
		request.Avoid = s.types("author book.title")
		expect(t, keys(s.all(request)...), "review.book_id", "book.branch_id", "branch.town_id")
	}
}

func TestATreeOfColumns(t *testing.T) {
	s := mustLoad(t, library, "")
	request := s.request("review.stars book.title author.name")
	request.Tree = true
	tree := s.best(request)
	expect(t, keys(tree), "review.book_id", "book.author_id")
	for i, place := range tree.Points {
		if tree.At(place) != request.Points[i] {
			t.Errorf("point %d is at %s", i, tree.At(place).Name)
		}
	}
}

func TestAColumnIsConnectedAsItsTableIs(t *testing.T) {
	s := mustLoad(t, library, "")
	for points, want := range map[string]bool{
		"book.title town.name":  true,
		"note.body note":        true,
		"note.body book":        false,
		"book book":             true,
		"book.title book.title": false, // the cycle through book does not pass its title
	} {
		ends := s.types(points)
		if got := s.Connected(ends[0], ends[1]); got != want {
			t.Errorf("%s: got %v", points, got)
		}
	}
}
