package tpch

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

const (
	suppliersOfAPart = 4
	rowsOfAnInsert   = 500
	// Days count from the start of 2012. Orders are placed up to lastOrderDay,
	// and what happens after today is still open.
	lastOrderDay = 2400
	today        = 1260
)

// Data returns a script that fills the tables of [Schema]. Scale 1 has 10,000
// suppliers and about six million line items, and the least scale is 0.0025, at
// which each nation has a supplier. The same scale and seed give the same script.
func Data(scale float64, seed uint64) string {
	suppliers := max(int(10_000*scale), len(nations))
	g := generator{
		random:    rand.New(rand.NewPCG(seed, 0)),
		suppliers: suppliers,
		customers: 15 * suppliers,
		parts:     20 * suppliers,
		orders:    150 * suppliers,
	}
	regions, nations := g.places()
	parts, offers := g.catalogue()
	orders, lines := g.sales()

	var script strings.Builder
	script.WriteString("BEGIN;\n")
	for _, t := range []*table{regions, nations, g.supplierTable(), g.customerTable(), parts, offers, orders, lines} {
		script.WriteString(t.inserts.String())
		script.WriteString(";\n")
	}
	script.WriteString("COMMIT;\n")
	return script.String()
}

type generator struct {
	random                              *rand.Rand
	suppliers, customers, parts, orders int
}

func (g generator) places() (ofRegions, ofNations *table) {
	ofRegions, ofNations = &table{name: "region"}, &table{name: "nation"}
	for key, name := range regions {
		ofRegions.add(key, name, g.remark(8))
	}
	for key, name := range nations {
		ofNations.add(key, name, key*len(regions)/len(nations), g.remark(8))
	}
	return ofRegions, ofNations
}

func (g generator) supplierTable() *table {
	t := &table{name: "supplier"}
	for key := 1; key <= g.suppliers; key++ {
		nation := key % len(nations)
		t.add(key, fmt.Sprintf("Supplier %06d", key), g.address(), nation, g.phone(nation), g.balance(), g.remark(10))
	}
	return t
}

func (g generator) customerTable() *table {
	t := &table{name: "customer"}
	for key := 1; key <= g.customers; key++ {
		nation := g.random.IntN(len(nations))
		t.add(key, fmt.Sprintf("Customer %07d", key), g.address(), nation, g.phone(nation), g.balance(), g.pick(segments), g.remark(11))
	}
	return t
}

func (g generator) catalogue() (parts, offers *table) {
	parts, offers = &table{name: "part"}, &table{name: "partsupp"}
	for key := 1; key <= g.parts; key++ {
		maker := g.between(1, 5)
		brand := fmt.Sprintf("Brand %d%d", maker, g.between(1, 5))
		name := g.pick(plants, plants, plants, plants, plants)
		kind, container := g.pick(grades, finishes, materials), g.pick(sizes, shapes)
		parts.add(key, name, fmt.Sprint("Maker ", maker), brand, kind, g.between(1, 50), container, price(key), g.remark(2))
		for n := range suppliersOfAPart {
			offers.add(key, g.supplierOf(key, n), g.between(1, 9999), hundredths(g.between(100, 100_000)), g.remark(18))
		}
	}
	return parts, offers
}

// supplierOf returns a part's nth supplier. The steps are too short to come round to the first.
func (g generator) supplierOf(part, n int) int {
	step := 1 + part/g.suppliers%(g.suppliers/suppliersOfAPart)
	return 1 + (part+n*step)%g.suppliers
}

func price(part int) hundredths { return hundredths(90_000 + part*7919%110_000) }

func (g generator) sales() (orders, lines *table) {
	orders, lines = &table{name: "orders"}, &table{name: "lineitem"}
	for key := 1; key <= g.orders; key++ {
		placed, count := g.between(0, lastOrderDay), g.between(1, 7)
		total, open := hundredths(0), 0
		for number := 1; number <= count; number++ {
			charge, isOpen := g.addLine(lines, key, number, placed)
			total += charge
			if isOpen {
				open++
			}
		}
		status := "P"
		switch open {
		case 0:
			status = "F"
		case count:
			status = "O"
		}
		// Every third customer never orders.
		customer := 3*g.random.IntN(g.customers/3) + g.between(1, 2)
		clerk := fmt.Sprint("Clerk ", g.between(1, 1000))
		orders.add(key, customer, status, total, date(placed), g.pick(priorities), clerk, 0, g.remark(7))
	}
	return orders, lines
}

func (g generator) addLine(lines *table, order, number, placed int) (charge hundredths, isOpen bool) {
	part, quantity := g.between(1, g.parts), g.between(1, 50)
	supplier := g.supplierOf(part, g.random.IntN(suppliersOfAPart))
	worth := price(part) * hundredths(quantity)
	discount, tax := hundredths(g.between(0, 10)), hundredths(g.between(0, 8))

	shipped, promised := placed+g.between(1, 120), placed+g.between(30, 90)
	received := shipped + g.between(1, 30)
	flag, status := "N", "F"
	if received <= today {
		flag = g.pick([]string{"A", "R"})
	}
	if shipped > today {
		status = "O"
	}
	lines.add(order, part, supplier, number, quantity, worth, discount, tax, flag, status,
		date(shipped), date(promised), date(received), g.pick(instructions), g.pick(shipModes), g.remark(4))
	return worth * (100 - discount) * (100 + tax) / 10_000, status == "O"
}

func (g generator) between(least, most int) int { return least + g.random.IntN(most-least+1) }

// pick returns a word from each list.
func (g generator) pick(lists ...[]string) string {
	words := make([]string, len(lists))
	for i, list := range lists {
		words[i] = list[g.random.IntN(len(list))]
	}
	return strings.Join(words, " ")
}

func (g generator) remark(words int) string {
	return g.pick(slices.Repeat([][]string{remarks}, words)...)
}

func (g generator) address() string {
	return fmt.Sprintf("%d %s lane", g.between(1, 999), g.pick(plants))
}

// phone begins with two digits that tell the nation.
func (g generator) phone(nation int) string {
	return fmt.Sprintf("%d-%d", 40+nation, g.between(100_000_000, 999_999_999))
}

func (g generator) balance() hundredths { return hundredths(g.between(-100_000, 1_000_000)) }

func date(day int) string {
	return time.Date(2012, time.January, 1+day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}

type hundredths int64

// A table collects INSERT statements. The last lacks its semicolon.
type table struct {
	name    string
	rows    int
	inserts strings.Builder
}

// add takes whole numbers, hundredths, and texts that have no quote.
func (t *table) add(values ...any) {
	switch {
	case t.rows == 0:
		fmt.Fprintf(&t.inserts, "INSERT INTO %s VALUES\n", t.name)
	case t.rows%rowsOfAnInsert == 0:
		fmt.Fprintf(&t.inserts, ";\nINSERT INTO %s VALUES\n", t.name)
	default:
		t.inserts.WriteString(",\n")
	}
	t.rows++
	literals := make([]string, len(values))
	for i, v := range values {
		switch v := v.(type) {
		case string:
			literals[i] = "'" + v + "'"
		case hundredths:
			literals[i] = fmt.Sprintf("%.2f", float64(v)/100)
		default:
			literals[i] = fmt.Sprint(v)
		}
	}
	fmt.Fprintf(&t.inserts, "(%s)", strings.Join(literals, ", "))
}
