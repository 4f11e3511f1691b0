-- As words.sql, with words that were no keywords in this release.
CREATE TABLE zone (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE prefer (id INTEGER PRIMARY KEY, zone_id INTEGER REFERENCES zone);
CREATE TABLE "all" (id INTEGER PRIMARY KEY, prefer_id INTEGER REFERENCES prefer);
CREATE TABLE unit (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE fare (
  id INTEGER PRIMARY KEY, zone_id INTEGER REFERENCES zone, unit_id INTEGER REFERENCES unit,
  price INTEGER, price_per_unit INTEGER, per INTEGER, per_cent INTEGER, try_cast INTEGER, distinct_stops INTEGER,
  over INTEGER, qualify INTEGER, median INTEGER, "offset" INTEGER, only INTEGER, "rows" INTEGER
);
