-- on: postgres
-- ask: LIST DISTINCT page.body FROM page ORDER BY page.id DESC
-- row: <b/>
-- row: <a/>
-- ask: LIST COUNT(DISTINCT page.body) FROM page
-- row: 2
CREATE TABLE page (id int PRIMARY KEY, body xml);
INSERT INTO page VALUES (1, '<a/>'), (2, '<a/>'), (3, '<b/>');
