-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST COUNT(customer) FROM customer WHERE LOWER(name) = 'émile' AND customer.id < 3
-- row: 2
-- ask: LIST customer.id, UPPER(name), LOWER(UPPER(name)) FROM customer WHERE customer.id > 1
-- row: 2 | ÉMILE | émile
-- row: 3 | ЖАННА Ø€ | жанна ø€
-- row: 4 | NULL | NULL
-- row: 5 | 12 | 12
-- ask: LIST UPPER(MAX(name)) FROM customer 2
-- row: ÉMILE
-- ask: LIST COUNT(customer) FROM customer WHERE UPPER(name) LIKE UPPER('ém%')
-- row: 2
CREATE TABLE customer (id int PRIMARY KEY, name varchar(20));
INSERT INTO customer VALUES (1, 'ÉMILE'), (2, 'émile'), (3, 'Жанна ø€'), (4, NULL), (5, '12');
