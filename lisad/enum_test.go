package lisad_test

import (
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
)

func TestAnImportKeepsTheOrderOfAnEnum(t *testing.T) {
	const want = `OTHER ('none', 'it''s', E'a\\b\n', 'top')`
	for target, script := range map[string]string{
		"postgres": `CREATE TYPE level AS ENUM ('it''s', 'high');
			CREATE TABLE job (id serial PRIMARY KEY, level level);
			ALTER TYPE level ADD VALUE 'none' BEFORE 'it''s';
			ALTER TYPE level ADD VALUE IF NOT EXISTS E'a\\b\n' AFTER 'it''s';
			ALTER TYPE level RENAME VALUE 'high' TO 'top';`,
		"mysql": `CREATE TABLE job (id int PRIMARY KEY, level enum('top')) ENGINE=InnoDB;
			ALTER TABLE job MODIFY level enum('none', 'it''s', 'a\\b\n', 'top');`,
	} {
		t.Run(target, func(t *testing.T) {
			dir := t.TempDir()
			check := func(source string) string {
				text := on(t, source).analyze("").Schema().Text()
				if !strings.Contains(text, want) {
					t.Errorf("%s is imported as\n%s", source, text)
				}
				return text
			}
			imported := check(testkit.Write(t, dir, "jobs.sql", script))
			check(testkit.Write(t, dir, "jobs.lisad", imported))
			db := testkit.NewDatabase(t, target)
			db.Exec(script)
			check(db.URL)
		})
	}
}
