-- The plan's rewrites keep their answers where keys are NULL and names repeat.
-- on: sqlite postgres mysql mariadb
-- ask: LIST customer, COUNT(sale) FROM customer has sale HAVING COUNT(sale) > 1
-- row: 1 | Ann | 3
-- ask: LIST customer.name, COUNT(sale) FROM customer has sale GROUP BY customer.name HAVING COUNT(sale) > 1
-- row: Ann | 4
-- ask: LIST customer.id FROM customer WHERE customer NOT IN (LIST sale.customer FROM sale)
-- row: 3
-- ask: LIST customer.id FROM customer MAYBE has sale WHERE sale IS MISSING
-- row: 3
-- ask: LIST customer.id FROM customer MAYBE (has sale belongs to product) WHERE product IS MISSING ORDER BY customer.id
-- row: 2
-- row: 3
-- ask: LIST customer.id, (LIST COUNT(product) FROM THAT customer has sale belongs to product) FROM customer ORDER BY customer.id
-- row: 1 | 1
-- row: 2 | 0
-- row: 3 | 0
CREATE TABLE customer (id integer NOT NULL PRIMARY KEY, name varchar(9));
CREATE TABLE product (id integer NOT NULL PRIMARY KEY);
CREATE TABLE sale (
  id integer NOT NULL PRIMARY KEY, customer_id integer, product_id integer,
  FOREIGN KEY (customer_id) REFERENCES customer (id), FOREIGN KEY (product_id) REFERENCES product (id)
);
INSERT INTO customer VALUES (1, 'Ann'), (2, 'Ann'), (3, 'Bo');
INSERT INTO product VALUES (1), (2);
INSERT INTO sale VALUES (1, 1, 1), (2, 1, 1), (3, 1, NULL), (4, 2, NULL), (5, NULL, 2), (6, NULL, 2);
