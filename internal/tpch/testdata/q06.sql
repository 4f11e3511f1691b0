-- What did middling discounts on small quantities cost in a year?

SELECT SUM(l_extendedprice * l_discount) AS forgone
FROM lineitem
WHERE l_shipdate >= '2014-01-01' AND l_shipdate < '2015-01-01'
  AND l_discount BETWEEN 0.04 AND 0.06 AND l_quantity < 25;
