-- Which suppliers in Mexico hold more of some fern part than half of what they shipped in a year?

SELECT s_name, s_address
FROM supplier
JOIN nation ON n_nationkey = s_nationkey
WHERE n_name = 'Mexico' AND s_suppkey IN (
  SELECT ps_suppkey
  FROM partsupp
  WHERE ps_partkey IN (SELECT p_partkey FROM part WHERE p_name LIKE 'fern%')
    AND ps_availqty > 0.5 * (
      SELECT SUM(l_quantity)
      FROM lineitem
      WHERE l_partkey = ps_partkey AND l_suppkey = ps_suppkey
        AND l_shipdate >= '2014-01-01' AND l_shipdate < '2015-01-01'
    )
)
ORDER BY s_name;
