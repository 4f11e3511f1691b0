-- on: postgres
-- ask: LIST customer.name FROM customer
-- expected: the row of the table that `lisad schema` says customer is, whatever the search path
-- row: in public
CREATE TABLE public.customer (id int PRIMARY KEY, name text);
INSERT INTO public.customer VALUES (1, 'in public');
CREATE SCHEMA AUTHORIZATION CURRENT_USER;
CREATE TABLE customer (id int PRIMARY KEY, name text);
INSERT INTO customer VALUES (1, 'in my own schema');
