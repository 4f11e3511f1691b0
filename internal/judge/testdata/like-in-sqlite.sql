-- on: sqlite
-- ask: LIST COUNT(customer) FILTER (WHERE name LIKE 'ém%'), COUNT(customer) FILTER (WHERE name LIKE 'em%') FROM customer
-- expected: it ignores the case of every letter, and not only of ASCII's
-- row: 2 | 1
CREATE TABLE customer (id int PRIMARY KEY, name text);
INSERT INTO customer VALUES (1, 'ÉMILE'), (2, 'émile'), (3, 'EMMA');
