-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST SUM(sale.total), SUM(refund.amount)
-- row: 600 | 5
-- ask: LIST 100 * COUNT(DISTINCT sale.customer_id) / COUNT(customer) AS conversion
-- row: 50
-- No key links these two.
-- ask: LIST COUNT(sale), COUNT(holiday)
-- row: 3 | 1
-- ask: LIST customer.country, SUM(sale.total), SUM(refund.amount), COUNT(customer)
-- row: US | 300 | 5 | 2
-- row: NULL | 300 | NULL | 0
-- ask: LIST customer.country, SUM(sale.total), SUM(refund.amount), COUNT(customer) FROM FULL customer has sale has refund
-- row: US | 300 | 5 | 2
-- row: NULL | 300 | NULL | 0
-- ask: LIST customer, COUNT(sale) HAVING COUNT(sale) = 0
-- row: 2 | 0
-- ask: LIST COUNT(customer) WHERE sale IS MISSING
-- row: 1
-- A column that may be missing by itself is asked of the sales that there are.
-- ask: LIST COUNT(customer) WHERE sale.total IS MISSING
-- row: 0
-- ask: LIST COUNT(customer) WHERE sale.id IS NULL
-- row: 1
-- ask: LIST COUNT(customer) WHERE sale.customer_id IS NULL
-- row: 1
-- ask: LIST COUNT(customer) WHERE sale.total IS NOT MISSING
-- row: 1
-- ask: LIST customer, COUNT(refund) WHERE sale.total > 150
-- row: 1 | 0
-- ask: LIST COUNT(customer), SUM(sale.total) FROM FULL customer 1 has sale
-- row: 1 | 300
-- ask: LIST customer, sale.total ORDER BY refund.amount, sale.total DESC
-- row: 1 | 100
-- row: NULL | 300
-- row: 1 | 200
-- row: 2 | NULL
-- ask: LIST customer.country, COUNT(refund) ORDER BY sale.total DESC
-- row: US | 1
-- ask: LIST customer, SUM(sale.total) / customer.id AS x, (LIST COUNT(sale) FROM THAT customer has sale) ORDER BY customer
-- row: 1 | 300 | 2
-- row: 2 | NULL | 0
-- row: NULL | NULL | 0
-- ask: LET T BE LIST customer, SUM(sale.total) AS spent; LIST COUNT(T.customer), SUM(spent) FROM T
-- row: 2 | 600
-- ask: LIST sale FROM sale WHERE total > (LIST SUM(sale.total) / COUNT(customer) - 1)
-- row: 3
-- ask: LIST sale, (LIST COUNT(customer) + COUNT(refund) WHERE customer.id <= THAT sale.id) FROM sale
-- row: 1 | 2
-- row: 2 | 3
-- row: 3 | 3
-- ask: LIST COUNT(customer) FROM customer WHERE customer IN (LIST customer HAVING COUNT(sale) = 0)
-- row: 1
CREATE TABLE customer (id integer PRIMARY KEY, country varchar(2));
CREATE TABLE sale (id integer PRIMARY KEY, customer_id integer, total integer, FOREIGN KEY (customer_id) REFERENCES customer (id));
CREATE TABLE refund (id integer PRIMARY KEY, sale_id integer NOT NULL, amount integer, FOREIGN KEY (sale_id) REFERENCES sale (id));
CREATE TABLE holiday (day date PRIMARY KEY);
INSERT INTO customer VALUES (1, 'US'), (2, 'US');
INSERT INTO sale VALUES (1, 1, 100), (2, 1, 200), (3, NULL, 300);
INSERT INTO refund VALUES (1, 1, 5);
INSERT INTO holiday VALUES ('2024-05-17');
