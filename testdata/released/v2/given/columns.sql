-- As words.sql, but no table has a column's name, so a query may name the column bare.
CREATE TABLE bout (
  id INTEGER PRIMARY KEY, maybe TEXT, connect TEXT, learn TEXT, filter TEXT, "group" TEXT, "by" TEXT,
  "case" INTEGER, "when" INTEGER, "then" INTEGER, "else" INTEGER, "end" INTEGER, "cast" INTEGER,
  year INTEGER, month INTEGER, interval INTEGER, "current_date" DATE, round INTEGER, length INTEGER, e5 INTEGER,
  case_when INTEGER, group_by INTEGER, interval_month INTEGER
);
