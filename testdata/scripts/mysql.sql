# Migrations with all that a MySQL script may do. It's CREATE TABLE decoy (id int);
/*!40014 SET FOREIGN_KEY_CHECKS = 0 */;
CREATE TABLE `order line` (
  `order` int unsigned NOT NULL,
  n tinyint NOT NULL COMMENT 'it\'s; a number',
  `key` enum('a)', 'b,') DEFAULT 'a)',
  gift boolean,
  PRIMARY KEY USING BTREE (`order`, n),
  KEY `date` (`key`),
  CONSTRAINT FOREIGN KEY by_order (`order`) REFERENCES orders (id)
) ENGINE = InnoDB COMMENT = 'One thing bought';
CREATE TABLE orders (id int unsigned AUTO_INCREMENT PRIMARY KEY, buyer varchar(30), gone int, lost int, body text, FULLTEXT (body));
CREATE TABLE customer (id int PRIMARY KEY, email varchar(30), nick varchar(30), UNIQUE KEY by_email (email), UNIQUE (nick));
ALTER TABLE orders ADD FOREIGN KEY (lost) REFERENCES customer (id), ADD CONSTRAINT gone_key FOREIGN KEY (gone) REFERENCES customer (id),
  ADD FOREIGN KEY (buyer) REFERENCES customer (email);
DELIMITER $$
CREATE PROCEDURE p() BEGIN CREATE TABLE decoy (id int); DROP TABLE orders; END$$
DELIMITER ;
INSERT INTO customer VALUES (1, 'a\\', "b\"; CREATE TABLE decoy");
ALTER TABLE orders DROP FOREIGN KEY gone_key, DROP FOREIGN KEY orders_ibfk_1;
ALTER TABLE customer DROP INDEX nick, ADD (born date, seen datetime), MODIFY nick varchar(40) NOT NULL COMMENT 'short' FIRST;
ALTER TABLE customer CHANGE email mail varchar(30);
RENAME TABLE customer TO client;
CREATE TABLE client_copy LIKE client;
