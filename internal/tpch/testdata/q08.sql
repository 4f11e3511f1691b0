-- What share did Chile have of America's market for one type of part, by year?

SELECT EXTRACT(YEAR FROM o_orderdate) AS placed,
  SUM(CASE WHEN seller.n_name = 'Chile' THEN l_extendedprice * (1 - l_discount) ELSE 0 END)
    / SUM(l_extendedprice * (1 - l_discount)) AS share
FROM part
JOIN lineitem ON l_partkey = p_partkey
JOIN supplier ON s_suppkey = l_suppkey
JOIN nation seller ON seller.n_nationkey = s_nationkey
JOIN orders ON o_orderkey = l_orderkey
JOIN customer ON c_custkey = o_custkey
JOIN nation buyer ON buyer.n_nationkey = c_nationkey
JOIN region ON r_regionkey = buyer.n_regionkey
WHERE r_name = 'America' AND p_type = 'fine oiled oak' AND o_orderdate BETWEEN '2015-01-01' AND '2016-12-31'
GROUP BY placed
ORDER BY placed;
