-- on: postgres
-- ask: LIST COALESCE(job.level, 'none'), HOUR(job.starts) FROM job
-- row: low | 7
-- row: none | 23
CREATE TYPE level AS ENUM ('low', 'high');
CREATE TABLE job (id int PRIMARY KEY, level level, starts time);
INSERT INTO job VALUES (1, 'low', '07:30'), (2, NULL, '23:00');
