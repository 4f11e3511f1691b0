-- on: postgres
-- ask: LIST at, DAY(at) FROM visit WHERE at = '2024-01-01 07:45:00+05:45'
-- row: 2024-01-01 07:45:00+05:45 | 1
CREATE TABLE visit (id int PRIMARY KEY, at timestamptz);
INSERT INTO visit VALUES (1, '2024-01-01 02:00+00');
DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET timezone = %L', current_database(), 'Asia/Kathmandu'); END $$;
