package judge

import (
	"strings"
	"testing"
)

// A server sends rows before it comes to a value that it cannot read.
func TestALongResultComesWholeOrNotAtAll(t *testing.T) {
	s := filled(t, "postgres", `CREATE TABLE sale (id int PRIMARY KEY, amount text);
		INSERT INTO sale SELECT n, CASE WHEN n <= 15000 THEN n::text ELSE 'many' END FROM generate_series(1, 15001) n`)
	const query = "LIST sale, CAST(amount AS INTEGER) FROM sale"
	if a := s.run(query); a.rows != nil || a.err == nil || !strings.Contains(a.err.Error(), `"many"`) {
		t.Errorf("got %d rows, and %v", len(a.rows), a.err)
	}
	if a := s.run(query + " <= 15000"); len(a.rows) != 15000 || a.err != nil {
		t.Errorf("got %d rows, and %v", len(a.rows), a.err)
	}
}
