-- How many of a quarter's orders had a late item, by priority?

SELECT o_orderpriority, COUNT(*)
FROM orders
WHERE o_orderdate >= '2013-07-01' AND o_orderdate < '2013-10-01'
  AND EXISTS (SELECT 1 FROM lineitem WHERE l_orderkey = o_orderkey AND l_receiptdate > l_commitdate)
GROUP BY o_orderpriority
ORDER BY o_orderpriority;
