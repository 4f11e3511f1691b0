package sqlfile

import (
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/sql/parse"
)

// These find the reasons for which a warning might be false.

var temporary = regexp.MustCompile("(?i)\\bcreate\\s+(?:or\\s+replace\\s+)?(?:global\\s+|local\\s+)?temp(?:orary)?\\s+(?:table|view)\\s+(?:if\\s+not\\s+exists\\s+)?[\"`\\[]?(\\w+)")

// temporaries returns the names of the temporary tables that a text makes, in lower case.
func temporaries(text string) map[string]bool {
	names := map[string]bool{}
	for _, match := range temporary.FindAllStringSubmatch(text, -1) {
		names[strings.ToLower(match[1])] = true
	}
	return names
}

// mayMeanOtherTables reports whether a table of the block may only have the name of one that we know: the
// file makes a temporary one, or the block names two schemas that we do not have, of which only one can be ours.
func (s scope) mayMeanOtherTables() bool {
	places := map[string]bool{}
	for _, src := range s.block.Sources {
		t := s.tableOf(src)
		if t == nil {
			continue
		}
		if len(src.Name) == 1 && s.temporaries()[strings.ToLower(src.Name[0])] {
			return true
		}
		schema := strings.ToLower(strings.Join(src.Name[:len(src.Name)-1], ""))
		if slices.Contains([]string{"public", "dbo", "main", strings.ToLower(t.Schema.Name)}, schema) {
			schema = ""
		}
		places[schema] = true
	}
	return len(places) > 1
}

// isInserted reports whether the block's rows are put into a table, where pairing things up is what makes a link.
func (s scope) isInserted() bool {
	start := s.block.Statement.Start
	end := min(start+len("INSERT"), len(s.text))
	return strings.ToUpper(s.text[start:end]) == "INSERT"
}

var isNull = regexp.MustCompile(`(?i)\sis\s+null$`)

// mustBeAbsent reports whether WHERE keeps only the rows for which an outer join finds nothing.
func (c *checker) mustBeAbsent(src *parse.Source) bool {
	return src.Join == "LEFT" && slices.ContainsFunc(c.conditions, func(k *condition) bool {
		isTermOfWhere := k.term != nil && k.of == nil
		isAboutItAlone := len(k.sources) == 1 && k.mentions(src)
		return isTermOfWhere && isAboutItAlone && isNull.MatchString(c.textOf(k.Range))
	})
}

var byRows = regexp.MustCompile(`(?i)^\s*/\s*(nullif\s*\(\s*)?count\s*\(\s*[*1]`)

// isDividedByRows reports whether a sum is divided by the number of its rows, which may undo its repeats.
func (c *checker) isDividedByRows(f call) bool {
	return byRows.MatchString(c.text[f.whole.End:c.block.End])
}
