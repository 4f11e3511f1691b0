package verbal_test

import (
	"reflect"
	"slices"
	"testing"

	"lisad-ls/lisad/route/verbal"
)

func TestWaysToSayAPath(t *testing.T) {
	f := modelOf(t, library)
	for want, texts := range map[string][]string{
		"Author > Writing > Book": {
			"Author wrote Book", "author wrote a book", "Author who wrote some Book", "Author which Book is by",
			"Author ∘ author ∘ Writing ∘ book← ∘ Book", "Author ∘ Writing.author ∘ book←", "Author wrote Book ∘ Book",
		},
		"Person > Seating > Reading room": {
			"Person sits in Reading room", "Human sits in reading_room", `Person sits in "Reading room"`, "Person sitsIn ReadingRoom",
		},
		"Person > Author > Writing > Book": {"Person wrote Book", "Person is an Author who wrote Book"},
		"Book > BookHasPageCount > Book.page_count": {
			"Book has page_count", "Book which has page count", "Book has a PageCount", "Book have page_count", "Book has Book.page_count",
			"Book and the Book has page_count", "Book which page_count is of",
		},
		"BookHasTitle > Book.title": {"BookHasTitle ∘ title←", "BookHasTitle.title←"},
		"Shelves > Storing > Book":  {"Shelves holds Book", "Shelves hold Book"},
	} {
		for _, text := range texts {
			if got := f.meanings(text); !slices.Equal(got, []string{want}) {
				t.Errorf("%s means %q, and not %s", text, got, want)
			}
		}
	}
}

func TestColumnWithAReadingOfItsOwn(t *testing.T) {
	f := modelOf(t, library+"ADJUST BookHasTitle READ '{book} is called {title}';")
	for text, want := range map[string]string{
		"Book is called title": "Book > BookHasTitle > Book.title",
		"Book has page_count":  "Book > BookHasPageCount > Book.page_count",
	} {
		if got := f.meanings(text); !slices.Equal(got, []string{want}) {
			t.Errorf("%s means %q, and not %s", text, got, want)
		}
	}
}

func TestAmbiguityListsEachMeaning(t *testing.T) {
	got := modelOf(t, library).meanings("Person has Book")
	slices.Sort(got)
	if want := []string{"Person > Loan > Book", "Person > Ownership > Book"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheMeaningThatAssumesLeastWins(t *testing.T) {
	f := modelOf(t, library+`ENTITY book; FACT Pledge (Author, Book) READ '{Author} has {Book}';`)
	for text, want := range map[string]string{
		"Author has Book": "Author > Pledge > Book", // and not as a Person
		"Book":            "Book",
		"book":            "book",
	} {
		if got := f.meanings(text); !slices.Equal(got, []string{want}) {
			t.Errorf("%s means %q, and not %s", text, got, want)
		}
	}
}

func TestFailureSaysHowFarATextWasRead(t *testing.T) {
	f := modelOf(t, library)
	meanings, failure := f.Parse(f.tokens("Author wrote Book Reading room"), nil, nil)
	if meanings != nil || failure.Before == nil {
		t.Fatal(meanings, failure)
	}
	if got := show(f.find("Author"), failure.Before.Steps); got != "Author > Writing > Book" {
		t.Errorf("the last move is %s", got)
	}
	failure.Before = nil
	if want := (verbal.Failure{Token: 3, At: f.find("Book"), Next: f.find("Reading room"), End: 5}); failure != want {
		t.Errorf("got %+v, want %+v", failure, want)
	}
}

func TestNonsenseHasNoMeaning(t *testing.T) {
	f := modelOf(t, library)
	for _, text := range []string{"Author wrote", "Author wrotes Book", "Book has height", `Person sits in Reading "room"`, "Magazine"} {
		if got := f.meanings(text); got != nil {
			t.Errorf("%s means %q", text, got)
		}
	}
}

func TestLetNameStandsForItsHead(t *testing.T) {
	f := modelOf(t, library)
	unit := &verbal.Unit{Head: f.find("Book"), Tail: f.find("Person")}
	meanings, _ := f.Parse(f.tokens("Author wrote much loved work which teaches Person"), nil, let("MuchLovedWork", unit))
	if len(meanings) != 1 || len(meanings[0].Moves) != 3 {
		t.Fatal(meanings)
	}
	want := []verbal.Name{{Start: 2, End: 5, Type: unit.Head, Unit: unit}}
	if move := meanings[0].Moves[1]; move.Unit != unit || !slices.Equal(move.Names, want) {
		t.Errorf("%+v", move)
	}
}

func TestHeadOfATextThatHasNoMeaning(t *testing.T) {
	f := modelOf(t, library)
	if got := f.Head(f.tokens("Reading room flies"), nil); got != f.find("Reading room") {
		t.Error(got)
	}
}

func TestMeaningsBelongToTheCaller(t *testing.T) {
	f := modelOf(t, library)
	tokens := f.tokens("Author wrote Book")
	want, _ := verbal.New(f.schema).Parse(tokens, nil, nil)
	first, _ := f.Parse(tokens, nil, nil)
	f.meanings("Person sits in Reading room")
	if !reflect.DeepEqual(first, want) {
		t.Error("a later text changed a meaning")
	}
	clear(first[0].Moves[1].Steps)
	if again, _ := f.Parse(tokens, nil, nil); !reflect.DeepEqual(again, want) {
		t.Error("to change a meaning changed the lexicon")
	}
}
