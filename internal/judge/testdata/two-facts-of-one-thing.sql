-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST club.tier, SUM(trip.cost), SUM(gift.amount)
-- row: a | 25 | 8
-- row: NULL | 3 | 10
CREATE TABLE club (id integer PRIMARY KEY, tier varchar(1));
CREATE TABLE trip (id integer PRIMARY KEY, club_id integer NOT NULL, cost integer, FOREIGN KEY (club_id) REFERENCES club (id));
CREATE TABLE gift (id integer PRIMARY KEY, club_id integer NOT NULL, amount integer, FOREIGN KEY (club_id) REFERENCES club (id));
INSERT INTO club VALUES (1, 'a'), (2, 'a'), (3, NULL), (4, NULL);
INSERT INTO trip VALUES (1, 1, 10), (2, 1, 10), (3, 2, 5), (4, 3, 3);
INSERT INTO gift VALUES (1, 1, 4), (2, 1, 4), (3, 3, 9), (4, 4, 1);
