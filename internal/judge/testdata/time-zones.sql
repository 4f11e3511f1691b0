-- on: postgres
-- ask: LIST visit, at FROM visit WHERE at >= '2024-01-01'
-- expected: the row, since it is shown as 2024-01-01 02:00:00Z
-- row: 1 | 2024-01-01 02:00:00Z
-- ask: LIST visit FROM visit WHERE at = '2024-01-01 02:00:00Z'
-- expected: the row: what we print can be pasted
-- row: 1
CREATE TABLE visit (id int PRIMARY KEY, at timestamptz);
INSERT INTO visit VALUES (1, '2024-01-01 02:00+00');
DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET timezone = %L', current_database(), 'America/New_York'); END $$;
