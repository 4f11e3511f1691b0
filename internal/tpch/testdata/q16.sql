-- How many suppliers with no refund for damage offer each kind of part?

SELECT p_brand, p_type, p_size, COUNT(DISTINCT ps_suppkey) AS suppliers
FROM part
JOIN partsupp ON ps_partkey = p_partkey
WHERE p_brand <> 'Brand 32' AND p_type NOT LIKE 'heavy matt%' AND p_size IN (2, 7, 12, 20, 27, 33, 41, 48)
  AND ps_suppkey NOT IN (SELECT s_suppkey FROM supplier WHERE s_comment LIKE '%damaged%refund%')
GROUP BY p_brand, p_type, p_size
ORDER BY suppliers DESC, p_brand, p_type, p_size;
