-- What profit did one family of parts make, by the supplier's nation and by year?

SELECT n_name, EXTRACT(YEAR FROM o_orderdate) AS placed, SUM(l_extendedprice * (1 - l_discount) - ps_supplycost * l_quantity) AS profit
FROM lineitem
JOIN part ON p_partkey = l_partkey
JOIN supplier ON s_suppkey = l_suppkey
JOIN partsupp ON ps_partkey = l_partkey AND ps_suppkey = l_suppkey
JOIN orders ON o_orderkey = l_orderkey
JOIN nation ON n_nationkey = s_nationkey
WHERE p_name LIKE '%maple%'
GROUP BY n_name, placed
ORDER BY n_name, placed DESC;
