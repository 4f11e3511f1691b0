-- on: postgres
-- ask: LIST SUM(emp.pay) FROM emp belongs to dept
-- expected: only HR is the employee's, since the key that is referred to heeds case
-- row: 10
-- ask: LIST dept FROM emp belongs to dept
-- row: HR
CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE TABLE dept (id text PRIMARY KEY);
CREATE TABLE emp (id int PRIMARY KEY, dept_id text COLLATE nocase, pay int);
INSERT INTO dept VALUES ('HR'), ('hr');
INSERT INTO emp VALUES (1, 'HR', 10);
