-- Which parts make up over a thousandth of the stock in Poland?

SELECT ps_partkey, SUM(ps_supplycost * ps_availqty) AS worth
FROM partsupp
JOIN supplier ON s_suppkey = ps_suppkey
JOIN nation ON n_nationkey = s_nationkey
WHERE n_name = 'Poland'
GROUP BY ps_partkey
HAVING SUM(ps_supplycost * ps_availqty) > 0.001 * (
  SELECT SUM(ps_supplycost * ps_availqty)
  FROM partsupp
  JOIN supplier ON s_suppkey = ps_suppkey
  JOIN nation ON n_nationkey = s_nationkey
  WHERE n_name = 'Poland'
)
ORDER BY worth DESC, ps_partkey;
