-- on: duckdb
-- ask: LIST dept FROM emp belongs to dept
-- expected: the key that is referred to heeds case, whichever of the two is joined first
-- row: HR
-- ask: LIST dept, SUM(emp.pay) FROM dept has emp
-- row: HR | 10
CREATE TABLE dept (id text PRIMARY KEY);
CREATE TABLE emp (id int PRIMARY KEY, dept_id text COLLATE NOCASE, pay int);
INSERT INTO dept VALUES ('HR'), ('hr');
INSERT INTO emp VALUES (1, 'HR', 10);
