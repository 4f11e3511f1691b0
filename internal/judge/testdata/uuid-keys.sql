-- on: postgres
-- ask: LIST line.qty FROM PPQ(line, basket) ORDER BY basket
-- expected: 2
-- row: 2
-- ask: basket '00000000-0000-0000-0000-000000000001'
-- expected: the basket
-- row: 00000000-0000-0000-0000-000000000001
CREATE TABLE basket (id uuid PRIMARY KEY);
CREATE TABLE line (id int PRIMARY KEY, basket_id uuid REFERENCES basket, qty int);
INSERT INTO basket VALUES ('00000000-0000-0000-0000-000000000001');
INSERT INTO line SELECT 1, id, 2 FROM basket;
