-- on: sqlite
-- ask: LIST dept, COUNT(emp) FROM PPQ(dept, emp)
-- expected: HR, 2, as PPQ(emp, dept) gives
-- row: HR | 2
-- ask: LIST dept, COUNT(emp) FROM PPQ(emp, dept)
-- row: HR | 2
CREATE TABLE dept (code TEXT COLLATE NOCASE PRIMARY KEY);
CREATE TABLE emp (id INTEGER PRIMARY KEY, dept_code TEXT REFERENCES dept (code));
INSERT INTO dept VALUES ('HR');
INSERT INTO emp VALUES (1, 'HR'), (2, 'hr');
