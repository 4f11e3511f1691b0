package words

import (
	"strings"
	"testing"
)

func TestRelativesShareAStem(t *testing.T) {
	seen := map[string]string{}
	for _, family := range []string{
		"owner owned owns", "won winner winning", "translator translated translations", "sold seller sells",
		"categories category", "wrote writer written", "people person", "store stores", "story stories",
	} {
		relatives := strings.Fields(family)
		stem := Stem(relatives[0])
		for _, word := range relatives {
			if Stem(word) != stem {
				t.Errorf("%s gives %s, but %s gives %s", word, Stem(word), relatives[0], stem)
			}
		}
		if seen[stem] != "" {
			t.Errorf("%s has the stem of %s", family, seen[stem])
		}
		seen[stem] = family
	}
}
