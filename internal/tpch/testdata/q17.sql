-- What do unusually small orders for some parts bring in, over each of seven years?

SELECT SUM(l.l_extendedprice) / 7.0 AS yearly
FROM part p
JOIN lineitem l ON l.l_partkey = p.p_partkey
WHERE p.p_brand = 'Brand 14' AND p.p_container = 'mid crate'
  AND l.l_quantity < 0.2 * (SELECT AVG(usual.l_quantity) FROM lineitem usual WHERE usual.l_partkey = p.p_partkey);
