-- How many customers with a balance above the average have never ordered, by dialling code?

SELECT SUBSTR(c_phone, 1, 2) AS code, COUNT(*), SUM(c_acctbal)
FROM customer
WHERE SUBSTR(c_phone, 1, 2) IN ('41', '44', '48', '52', '55', '59', '63')
  AND c_acctbal > (
    SELECT AVG(c_acctbal) FROM customer
    WHERE c_acctbal > 0 AND SUBSTR(c_phone, 1, 2) IN ('41', '44', '48', '52', '55', '59', '63')
  )
  AND NOT EXISTS (SELECT 1 FROM orders WHERE o_custkey = c_custkey)
GROUP BY code
ORDER BY code;
