-- Plain keys, prefixed columns, guessed keys, link tables, subtypes and views.
CREATE TABLE region (r_regionkey INTEGER PRIMARY KEY, r_name TEXT NOT NULL);
CREATE TABLE supplier (s_suppkey INTEGER PRIMARY KEY, s_name TEXT, s_regionkey INTEGER REFERENCES region);
CREATE TABLE depot (d_depotkey INTEGER PRIMARY KEY, d_name TEXT, d_regionkey INTEGER);
CREATE TABLE person (id INTEGER PRIMARY KEY, name TEXT NOT NULL, email TEXT UNIQUE);
CREATE TABLE employee (person_id INTEGER PRIMARY KEY REFERENCES person, reports_to INTEGER REFERENCES employee, badge TEXT UNIQUE);
CREATE TABLE customer (person_id INTEGER PRIMARY KEY REFERENCES person, billing_address_id INTEGER, joined DATE);
CREATE TABLE address (id INTEGER PRIMARY KEY, city TEXT);
CREATE TABLE colour (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE product (
  id INTEGER PRIMARY KEY, title TEXT NOT NULL, sku TEXT UNIQUE, price DECIMAL(8, 2), parent_id INTEGER,
  supplier_id INTEGER REFERENCES supplier,
  colour_id INTEGER REFERENCES colour, trim_colour_id INTEGER REFERENCES colour
);
CREATE TABLE tag (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE product_tag (product_id INTEGER REFERENCES product, tag_id INTEGER REFERENCES tag, PRIMARY KEY (product_id, tag_id));
CREATE TABLE sale (
  id INTEGER PRIMARY KEY, customer_id INTEGER NOT NULL REFERENCES customer, created_by INTEGER REFERENCES employee,
  address_id INTEGER, clerk TEXT, total DECIMAL(8, 2), at TIMESTAMP
);
CREATE TABLE sale_line (
  sale_id INTEGER REFERENCES sale, nr INTEGER, product_id INTEGER NOT NULL REFERENCES product, quantity INTEGER,
  PRIMARY KEY (sale_id, nr)
);
CREATE TABLE refund (
  id INTEGER PRIMARY KEY, sale_id INTEGER, nr INTEGER, item TEXT, approver INTEGER,
  FOREIGN KEY (sale_id, nr) REFERENCES sale_line
);

-- These join on keys that nobody declared, some beside a key that somebody did.
CREATE VIEW clerk_sales AS SELECT s.id, e.badge FROM sale s JOIN employee e ON e.badge = s.clerk;
CREATE VIEW clerk_totals AS SELECT e.badge, SUM(s.total) AS total FROM employee e JOIN sale s ON s.clerk = e.badge GROUP BY e.badge;
CREATE VIEW clerk_days AS SELECT s.at, e.person_id FROM sale s, employee e WHERE s.clerk = e.badge;
CREATE VIEW refunded AS SELECT p.title FROM refund r JOIN product p ON p.sku = r.item;
CREATE VIEW refunded_prices AS SELECT p.price FROM product p JOIN refund r ON r.item = p.sku;
CREATE VIEW depot_regions AS SELECT d_name, r_name FROM depot JOIN region ON d_regionkey = r_regionkey;
-- These are named like a table, a column, a fact, a LET name and a word of a reading.
CREATE VIEW saleline AS SELECT sale_id, quantity FROM sale_line;
CREATE VIEW city AS SELECT DISTINCT city FROM address;
CREATE VIEW product_has_colour AS SELECT p.id, c.name FROM product p JOIN colour c ON c.id = p.trim_colour_id;
CREATE VIEW big_sale AS SELECT id, total FROM sale WHERE total > 1000;
CREATE VIEW trim_colour AS SELECT id, name FROM colour;
CREATE VIEW customers AS SELECT person_id FROM customer;
