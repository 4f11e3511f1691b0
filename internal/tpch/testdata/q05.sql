-- What did each nation of Asia sell to its own customers in a year?

SELECT n_name, SUM(l_extendedprice * (1 - l_discount)) AS revenue
FROM customer
JOIN orders ON o_custkey = c_custkey
JOIN lineitem ON l_orderkey = o_orderkey
JOIN supplier ON s_suppkey = l_suppkey AND s_nationkey = c_nationkey
JOIN nation ON n_nationkey = s_nationkey
JOIN region ON r_regionkey = n_regionkey
WHERE r_name = 'Asia' AND o_orderdate >= '2014-01-01' AND o_orderdate < '2015-01-01'
GROUP BY n_name
ORDER BY revenue DESC;
