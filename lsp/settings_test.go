package lsp

import "testing"

func TestALateAnswerDoesNotUndoANewerConfiguration(t *testing.T) {
	s := &server{settings: defaults}
	asked := s.configurations.next()
	s.configureUnlessStale(s.configurations.next(), map[string]any{"style": "words"})
	s.configureUnlessStale(asked, map[string]any{"style": "ascii"})
	if s.settings.Style != "words" {
		t.Errorf("the style is %s", s.settings.Style)
	}
}
