-- How many items left in time and came late, by ship mode and urgency?

SELECT l_shipmode,
  SUM(CASE WHEN o_orderpriority IN ('1-now', '2-soon') THEN 1 ELSE 0 END) AS urgent,
  SUM(CASE WHEN o_orderpriority NOT IN ('1-now', '2-soon') THEN 1 ELSE 0 END) AS other
FROM orders
JOIN lineitem ON l_orderkey = o_orderkey
WHERE l_shipmode IN ('barge', 'post') AND l_shipdate < l_commitdate AND l_commitdate < l_receiptdate
  AND l_receiptdate >= '2014-01-01' AND l_receiptdate < '2015-01-01'
GROUP BY l_shipmode
ORDER BY l_shipmode;
