-- Migrations with all that a PostgreSQL script may do. CREATE TABLE decoy (id int);
/* outer /* CREATE TABLE decoy (id int); */ CREATE TABLE decoy (id int); */
CREATE SCHEMA shop;
CREATE SCHEMA "Old Shop";
CREATE DOMAIN code AS varchar(8);
SET search_path TO shop, public;
CREATE TABLE Customer (id serial PRIMARY KEY, email text, key text, index int, tags text[], "Mixed ""Case""" date);
CREATE UNIQUE INDEX by_email ON customer (email);
CREATE UNIQUE INDEX ON customer (lower(key));
CREATE UNIQUE INDEX ON customer (index) WHERE index > 0;
CREATE TABLE "Old Shop".customer (id int PRIMARY KEY, moved_to int REFERENCES customer);
CREATE TABLE public.country (code code PRIMARY KEY, note text DEFAULT 'C:\' CHECK (note IS NOT NULL OR code <> ''));
CREATE TABLE purchase (
  id bigint GENERATED ALWAYS AS IDENTITY,
  day date NOT NULL,
  buyer text REFERENCES customer (email) ON DELETE SET NULL,
  gone int CONSTRAINT gone_key REFERENCES customer,
  lost int REFERENCES customer,
  PRIMARY KEY (id, day)
) PARTITION BY RANGE (day);
CREATE TABLE purchase_old PARTITION OF purchase FOR VALUES FROM (MINVALUE) TO ('2020-01-01');
CREATE TABLE line (purchase bigint, day date, n int, PRIMARY KEY (purchase, day, n), FOREIGN KEY (purchase, day) REFERENCES purchase);
CREATE TABLE line_copy (LIKE line INCLUDING ALL);
CREATE FUNCTION f() RETURNS void AS $body$ BEGIN CREATE TABLE decoy (id int); END $body$ LANGUAGE plpgsql;
CREATE FUNCTION g() RETURNS int LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; SELECT 2; END;
CREATE VIEW v AS SELECT 'CREATE TABLE decoy (id int);' AS x;
INSERT INTO country VALUES ('a', E'it\'s; CREATE TABLE decoy (id int);');
COPY country FROM stdin;
b	CREATE TABLE decoy (id int); '
\.
\set quiet on
ALTER TABLE purchase DROP CONSTRAINT gone_key, DROP CONSTRAINT purchase_lost_fkey, ADD COLUMN land code;
DO $$ BEGIN
  ALTER TABLE purchase ADD FOREIGN KEY (land) REFERENCES country;
EXCEPTION WHEN duplicate_object THEN NULL; END $$;
ALTER TABLE customer RENAME email TO mail;
ALTER TABLE customer RENAME TO client;
ALTER TABLE client ALTER COLUMN mail SET NOT NULL, ALTER index TYPE numeric, DROP COLUMN tags;
CREATE TABLE scrap (id int PRIMARY KEY);
ALTER TABLE client ADD scrap int REFERENCES scrap;
DROP TABLE scrap CASCADE;
CREATE TABLE scrap (id int PRIMARY KEY);
ALTER TABLE scrap SET SCHEMA public;
COMMENT ON TABLE client IS 'Someone who''s bought';
COMMENT ON COLUMN shop.client.mail IS $$Where; to write$$;
