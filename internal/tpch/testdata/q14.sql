-- What percentage of a month's revenue came from parts on sale?

SELECT 100.0 * SUM(CASE WHEN p_type LIKE 'sale%' THEN l_extendedprice * (1 - l_discount) ELSE 0 END)
  / SUM(l_extendedprice * (1 - l_discount)) AS percentage
FROM lineitem
JOIN part ON p_partkey = l_partkey
WHERE l_shipdate >= '2015-09-01' AND l_shipdate < '2015-10-01';
