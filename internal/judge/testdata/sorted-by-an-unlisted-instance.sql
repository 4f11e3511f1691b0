-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST DISTINCT pet.kg FROM pet ORDER BY pet DESC
-- expected: by name and then by key, which gives pets 2, 1 and 3
-- row: 7
-- row: 5
-- ask: LIST DISTINCT pet.kg FROM pet ORDER BY pet.name DESC, pet.id DESC
-- expected: the same: a row goes where its first pet would, whatever keys its others have
-- row: 7
-- row: 5
CREATE TABLE pet (id int PRIMARY KEY, name varchar(9), kg int);
INSERT INTO pet VALUES (2, 'b', 7), (1, 'b', 5), (3, 'a', 5);
