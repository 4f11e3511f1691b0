package parse_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lisad-ls/internal/testkit"
	"lisad-ls/lisad/sql/parse"
)

// A catalog has a table on each line, and then its columns.
type catalog [][]string

var shop = func() (c catalog) {
	for line := range strings.Lines(`customer id name region_id boss_id
		region id name
		sale id customer_id total at
		line sale_id n item_id
		shipment sale_id n carrier
		item id title
		old.sale id buyer`) {
		c = append(c, strings.Fields(line))
	}
	return c
}()

func (c catalog) Table(name []string) (int, bool) {
	written := strings.TrimPrefix(strings.ToLower(strings.Join(name, ".")), "dbo.")
	id := slices.IndexFunc(c, func(table []string) bool { return table[0] == written })
	return id, id >= 0
}

func (c catalog) Columns(table int) []string { return c[table][1:] }

func (c catalog) HasColumn(table int, column string) bool {
	return slices.Contains(c.Columns(table), strings.ToLower(column))
}

func joins(text string) string {
	var all []string
	for _, s := range parse.Read(text) {
		for _, j := range s.Joins(shop) {
			all = append(all, fmt.Sprintf("%s(%s)=%s(%s)",
				shop[j.Left][0], strings.Join(j.LeftColumns, ","), shop[j.Right][0], strings.Join(j.RightColumns, ",")))
		}
	}
	return strings.Join(all, " ")
}

// cases returns the texts in testdata with their joins, which follow "=>".
func cases(t testing.TB) (all [][2]string) {
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		text := ""
		for line := range strings.Lines(testkit.Read(t, file)) {
			want, ends := strings.CutPrefix(line, "=>")
			if ends {
				all, text = append(all, [2]string{text, strings.TrimSpace(want)}), ""
			} else {
				text += line
			}
		}
	}
	if all == nil {
		t.Fatal("there are no cases")
	}
	return all
}

func TestJoins(t *testing.T) {
	for _, c := range cases(t) {
		if got := joins(c[0]); got != c[1] {
			t.Errorf("%s got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestPlaces(t *testing.T) {
	const first, second = "SELECT 'é' FROM item", "SELECT 1 FROM sale s\r\nJOIN customer c ON s.customer_id = c.id"
	text := "SELECT 1;\n" + first + "\nCREATE FUNCTION f() RETURNS int AS $f$\n" + second + " $f$;"
	read := parse.Read(text)
	if len(read) != 2 {
		t.Fatalf("%d statements", len(read))
	}
	for i, want := range []string{"2 " + first, "4 " + second} {
		if got := fmt.Sprint(read[i].Line, " ", text[read[i].Start:read[i].End]); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if j := read[1].Joins(shop)[0]; j.Line != 5 || !strings.HasPrefix(text[j.Start:], "s.customer_id") {
		t.Errorf("the join is at line %d, before %q", j.Line, text[j.Start:])
	}
}

func TestWhatIsNoQuery(t *testing.T) {
	text := `CREATE TABLE a (b int REFERENCES c ON UPDATE CASCADE ON DELETE SET NULL, d int REFERENCES c ON UPDATE SET NULL);
		GRANT SELECT, UPDATE ON a TO b; REVOKE SELECT ON a FROM b; INSERT INTO a VALUES (1) ON DUPLICATE KEY UPDATE b = 2;
		CREATE TRIGGER t AFTER INSERT OR UPDATE ON a EXECUTE FUNCTION f(); COPY a FROM 'file'; INSERT INTO a DEFAULT VALUES;`
	for _, s := range parse.Read(text) {
		t.Errorf("read %q", text[s.Start:s.End])
	}
}

func TestNestingHasALimit(t *testing.T) {
	nested := func(depth int) string {
		return joins(strings.Repeat("SELECT * FROM (", depth) + "SELECT 1 FROM line JOIN shipment USING (n)" + strings.Repeat(") t", depth))
	}
	if nested(parse.MaxNesting) == "" || nested(parse.MaxNesting+1) != "" {
		t.Errorf("at the limit %q, and beyond it %q", nested(parse.MaxNesting), nested(parse.MaxNesting+1))
	}
}

func TestRowsCostNoMemory(t *testing.T) {
	const n, last = 50_000, "SELECT 1 FROM line JOIN shipment USING (n)"
	for _, text := range []string{
		"INSERT INTO item VALUES " + strings.Repeat("(1, 'a', \"b\", NULL),", n) + "(2);" + last,
		"WITH t AS (VALUES " + strings.Repeat("(1, 'a'),", n) + "(2)) " + last,
		"COPY item (id) FROM stdin;\n" + strings.Repeat("1\tit's; SELECT 1 FROM item\n", n) + "\\.\n" + last,
		strings.Repeat("INSERT INTO item (id) VALUES (1, 'a')\n", n) + last,
	} {
		var got string
		used := testkit.Allocated(func() { got = joins(text) })
		if got != "line(n)=shipment(n)" || used > 200<<10 {
			t.Errorf("%.30q gives %q, with %.0f bytes", text, got, used)
		}
	}
}

// repeats are pieces that might make the work grow faster than the text.
var repeats = []string{
	"(", "(SELECT ", "SELECT 1 FROM item WHERE id IN (", "CASE ", "JOIN item USING (id) ", "NATURAL JOIN item ", ", item ",
	"AND id = total ", "UNION SELECT id FROM item ", "INSERT INTO item ", "UPDATE ", "DELETE ", "WITH a AS (SELECT * FROM a, a) ",
	", a AS (SELECT * FROM a x NATURAL JOIN a y) ", "{", "[", "%", "$a$ ", "MERGE INTO item USING sale ON 1 WHEN ", "a.",
}

// BenchmarkGrowth shows linear time: the two sizes of each piece run at one speed.
func BenchmarkGrowth(b *testing.B) {
	for _, piece := range repeats {
		for _, n := range []int{2000, 20_000} {
			text := "WITH a AS (SELECT * FROM item) " + strings.Repeat(piece, n) + "SELECT 1 FROM sale, a " + strings.Repeat(piece, n)
			b.Run(fmt.Sprint(piece, n), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					joins(text)
				}
			})
		}
	}
}

// FuzzRead holds that any text gives places within it, and columns that exist.
func FuzzRead(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(c[0])
	}
	for _, piece := range repeats {
		f.Add("SELECT 1 FROM sale " + strings.Repeat(piece, 2*parse.MaxNesting))
	}
	f.Fuzz(func(t *testing.T, text string) {
		checkOutline(t, text)
		for _, s := range parse.Read(text) {
			if s.Start < 0 || s.End <= s.Start || s.End > len(text) || s.Line < 1 {
				t.Fatalf("a statement is at %d–%d, line %d", s.Start, s.End, s.Line)
			}
			for _, j := range s.Joins(shop) {
				if j.Start < s.Start || j.Start >= s.End || len(j.LeftColumns) != len(j.RightColumns) {
					t.Fatalf("%+v, in %d–%d", j, s.Start, s.End)
				}
				for i, left := range j.LeftColumns {
					if !shop.HasColumn(j.Left, left) || !shop.HasColumn(j.Right, j.RightColumns[i]) {
						t.Fatalf("%+v has a column that does not exist", j)
					}
				}
			}
		}
	})
}
