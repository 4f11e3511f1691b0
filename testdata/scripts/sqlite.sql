-- Migrations with all that a SQLite script may do.
PRAGMA foreign_keys = OFF;
CREATE TABLE [order line] (`order` INTEGER REFERENCES ORDERS, n, key TEXT, PRIMARY KEY (`order`, n)) WITHOUT ROWID;
CREATE TABLE 'orders' (id INTEGER PRIMARY KEY AUTOINCREMENT, buyer TEXT REFERENCES customer (email), path TEXT DEFAULT 'C:\', old INT);
CREATE TABLE IF NOT EXISTS customer (id INTEGER, email TEXT, CONSTRAINT k PRIMARY KEY (id) UNIQUE (email COLLATE NOCASE));
CREATE TABLE IF NOT EXISTS customer (decoy INT);
CREATE TRIGGER t AFTER INSERT ON orders BEGIN
  UPDATE orders SET path = CASE WHEN 1 THEN 'CREATE TABLE decoy (id);' END;
  INSERT INTO [order line] VALUES (1, 2, 'x');
END;
ALTER TABLE orders DROP COLUMN old;
ALTER TABLE orders ADD COLUMN follows INTEGER REFERENCES orders (id);
CREATE TABLE new_customer (id INTEGER PRIMARY KEY, email TEXT NOT NULL, born DATE);
DROP TABLE customer;
ALTER TABLE new_customer RENAME TO customer;
CREATE UNIQUE INDEX by_email ON customer (email);
CREATE UNIQUE INDEX by_born ON customer (born);
DROP INDEX by_born;
ALTER TABLE customer RENAME COLUMN email TO mail;
