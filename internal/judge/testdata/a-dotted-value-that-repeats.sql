-- on: sqlite postgres mysql
-- ask: LIST SUM(player.goals), COUNT(player), MAX(player.team.size) FROM player
-- expected: two teams have the first player's id, and he still counts once
-- row: 111 | 3 | 5
CREATE TABLE team (id int, size int);
CREATE TABLE player (id int PRIMARY KEY, team_id int, goals int);
INSERT INTO team VALUES (1, 3), (1, 4), (2, 5);
INSERT INTO player VALUES (1, 1, 10), (2, 2, 1), (3, 7, 100);
