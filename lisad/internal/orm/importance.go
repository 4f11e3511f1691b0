package orm

import "math/bits"

func deriveImportance(s *Schema) {
	for _, t := range s.Types {
		if !t.Declared && t.Kind == Entity {
			t.Importance = min(10, 2*bits.Len(uint(len(t.Plays))))
		}
	}
}
