-- The schema of the scenes in SQL files. A trip has enough ports for three pages of routes.
CREATE TABLE region (id int PRIMARY KEY, name text);
CREATE TABLE customer (id int PRIMARY KEY, name text, code text UNIQUE, region_id int NOT NULL REFERENCES region);
CREATE TABLE sale (id int PRIMARY KEY, total int, customer_id int NOT NULL REFERENCES customer);
CREATE TABLE maker (id int PRIMARY KEY, name text);
CREATE TABLE product (id int PRIMARY KEY, title text, maker_id int NOT NULL REFERENCES maker);
CREATE TABLE sale_line (sale_id int NOT NULL REFERENCES sale, nr int, product_id int NOT NULL REFERENCES product, PRIMARY KEY (sale_id, nr));
CREATE TABLE prospect (id int PRIMARY KEY, ref text);
CREATE TABLE port (id int PRIMARY KEY, name text);
CREATE TABLE trip (
  id int PRIMARY KEY,
  origin_id int REFERENCES port, goal_id int REFERENCES port, home_id int REFERENCES port, refuge_id int REFERENCES port,
  loading_id int REFERENCES port, customs_id int REFERENCES port, fuel_id int REFERENCES port, repair_id int REFERENCES port,
  registry_id int REFERENCES port, transfer_id int REFERENCES port, crew_id int REFERENCES port, winter_id int REFERENCES port
);
