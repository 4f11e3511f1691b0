package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/spf13/cobra"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// analyzeSQL reports what is wrong with a SQL file's schema, and fails if that has errors.
// news holds what had not been said before. The file's own diagnostics are left to the caller.
func (in *input) analyzeSQL(cmd *cobra.Command, file lisad.File) (doc *lisad.SQLDocument, news []offer.Diagnostic, err error) {
	text := in.of(cmd, file)
	loaded := in.whileLoading(cmd.ErrOrStderr())
	doc, err = in.workspace.AnalyzeSQL(cmd.Context(), text, nil)
	loaded()
	if err != nil {
		return nil, nil, err
	}
	news, err = in.reportOnce(cmd, lisad.File{Path: file.Path}, doc.Project().Diagnostics())
	return doc, news, err
}

// reportOnce leaves out what has been said of a schema that several files share. An error
// fails each of them all the same.
func (in *input) reportOnce(cmd *cobra.Command, file lisad.File, all []offer.Diagnostic) (news []offer.Diagnostic, err error) {
	var said []string
	for _, d := range all {
		if d.Severity == offer.Error {
			err = errReported
		}
		forms := sharedForms(file, d)
		if !slices.ContainsFunc(forms, func(form string) bool { return in.said[form] }) {
			news, said = append(news, d), append(said, forms...)
		}
	}
	for _, form := range said {
		in.said[form] = true
	}
	_ = report(cmd, file, news) // err has its verdict
	return news, err
}

// sharedForms returns the messages by which other files may report the same fault.
func sharedForms(file lisad.File, d offer.Diagnostic) []string {
	if d.Outside {
		return []string{d.Message}
	}
	if filepath.Base(file.Path) != "project.lisad" {
		return nil
	}
	line, column := file.Position(d.Start)
	forms := []string{fmt.Sprintf("%s:%d:%d: %s", filepath.Clean(file.Path), line, column, d.Message)}
	if beginsWithPlace.MatchString(d.Message) {
		forms = append(forms, d.Message)
	}
	return forms
}

// beginsWithPlace matches a message about a file that the document uses.
var beginsWithPlace = regexp.MustCompile(`^[^"]*\.\w+(:\d+)*: `)
