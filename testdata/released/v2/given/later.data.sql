INSERT INTO zone VALUES (1, 'Inner'), (2, 'UTC');
INSERT INTO prefer VALUES (1, 1), (2, 2);
INSERT INTO "all" VALUES (1, 2);
INSERT INTO unit VALUES (1, 'mile');
INSERT INTO fare VALUES (1, 1, 1, 100, 7, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20), (2, 2, 1, 200, 9, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
