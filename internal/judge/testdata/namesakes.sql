-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST customer.name, SUM(sale.total) AS spent ORDER BY spent DESC LIMIT 1
-- row: Bo | 100
-- ask: LIST sale.customer.name || '!', SUM(total) FROM sale
-- row: Ann! | 60
-- row: Ann! | 60
-- row: Bo! | 100
-- ask: LIST name, SUM(total) FROM customer has sale GROUP BY name
-- row: Ann | 120
-- row: Bo | 100
-- ask: LIST name, COUNT(customer) FROM customer HAVING COUNT(customer) > 1
-- row: Ann | 2
-- ask: LIST DISTINCT customer.name WHERE SUM(sale.total) < 100
-- row: Ann
-- ask: LIST customer.name, SUM(total), MAX(customer.id)
-- row: Ann | 60 | 1
-- row: Ann | 60 | 2
-- row: Bo | 100 | 3
-- ask: LIST name, MAX(id) FROM customer
-- row: Ann | 2
-- row: Bo | 3
-- ask: LIST LENGTH(name), SUM(total) FROM customer has sale
-- row: 3 | 120
-- row: 2 | 100
CREATE TABLE customer (id integer PRIMARY KEY, name varchar(9));
CREATE TABLE sale (id integer PRIMARY KEY, customer_id integer NOT NULL, total integer, FOREIGN KEY (customer_id) REFERENCES customer (id));
INSERT INTO customer VALUES (1, 'Ann'), (2, 'Ann'), (3, 'Bo');
INSERT INTO sale VALUES (1, 1, 60), (2, 2, 60), (3, 3, 100);
