-- What did two nations ship to each other, by year?

SELECT seller.n_name, buyer.n_name, EXTRACT(YEAR FROM l_shipdate) AS shipped, SUM(l_extendedprice * (1 - l_discount)) AS revenue
FROM supplier
JOIN lineitem ON l_suppkey = s_suppkey
JOIN orders ON o_orderkey = l_orderkey
JOIN customer ON c_custkey = o_custkey
JOIN nation seller ON seller.n_nationkey = s_nationkey
JOIN nation buyer ON buyer.n_nationkey = c_nationkey
WHERE (seller.n_name = 'Norway' AND buyer.n_name = 'Spain' OR seller.n_name = 'Spain' AND buyer.n_name = 'Norway')
  AND l_shipdate BETWEEN '2015-01-01' AND '2016-12-31'
GROUP BY seller.n_name, buyer.n_name, shipped
ORDER BY seller.n_name, buyer.n_name, shipped;
