-- Which supplier shipped the most in a quarter?

WITH takings AS (
  SELECT l_suppkey, SUM(l_extendedprice * (1 - l_discount)) AS revenue
  FROM lineitem
  WHERE l_shipdate >= '2016-01-01' AND l_shipdate < '2016-04-01'
  GROUP BY l_suppkey
)
SELECT s_suppkey, s_name, s_address, s_phone, revenue
FROM supplier
JOIN takings ON l_suppkey = s_suppkey
WHERE revenue = (SELECT MAX(revenue) FROM takings)
ORDER BY s_suppkey;
