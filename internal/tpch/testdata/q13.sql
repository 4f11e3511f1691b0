-- How many customers have no orders, one order, two, and so on, not counting gifts?

SELECT placed, COUNT(*) AS customers
FROM (
  SELECT c_custkey, COUNT(o_orderkey) AS placed
  FROM customer
  LEFT JOIN orders ON o_custkey = c_custkey AND o_comment NOT LIKE '%gift%wrap%'
  GROUP BY c_custkey
) tally
GROUP BY placed
ORDER BY customers DESC, placed DESC;
