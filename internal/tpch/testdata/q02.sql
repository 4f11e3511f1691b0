-- Who in Europe offers each zinc part of one size most cheaply?

SELECT s.s_acctbal, s.s_name, n.n_name, p.p_partkey, p.p_mfgr, s.s_address, s.s_phone, s.s_comment
FROM part p
JOIN partsupp ps ON ps.ps_partkey = p.p_partkey
JOIN supplier s ON s.s_suppkey = ps.ps_suppkey
JOIN nation n ON n.n_nationkey = s.s_nationkey
JOIN region r ON r.r_regionkey = n.n_regionkey
WHERE p.p_size = 21 AND p.p_type LIKE '%zinc' AND r.r_name = 'Europe'
  AND ps.ps_supplycost = (
    SELECT MIN(offer.ps_supplycost)
    FROM partsupp offer
    JOIN supplier rival ON rival.s_suppkey = offer.ps_suppkey
    JOIN nation home ON home.n_nationkey = rival.s_nationkey
    JOIN region area ON area.r_regionkey = home.n_regionkey
    WHERE offer.ps_partkey = p.p_partkey AND area.r_name = 'Europe'
  )
ORDER BY s.s_acctbal DESC, n.n_name, s.s_name, p.p_partkey
LIMIT 100;
