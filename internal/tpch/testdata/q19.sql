-- What did three kinds of part bring in, where they were flown or couriered and handed over?

SELECT SUM(l_extendedprice * (1 - l_discount)) AS revenue
FROM lineitem
JOIN part ON p_partkey = l_partkey
WHERE l_shipmode IN ('drone', 'courier') AND l_shipinstruct = 'hand over' AND (
  p_brand = 'Brand 11' AND p_container IN ('tiny bag', 'tiny box', 'tiny pot', 'tiny tube')
    AND p_size BETWEEN 1 AND 10 AND l_quantity BETWEEN 2 AND 12
  OR p_brand = 'Brand 25' AND p_container IN ('mid bag', 'mid box', 'mid reel', 'mid sack')
    AND p_size BETWEEN 1 AND 20 AND l_quantity BETWEEN 11 AND 21
  OR p_brand = 'Brand 43' AND p_container IN ('big box', 'big crate', 'big flask', 'big sack')
    AND p_size BETWEEN 1 AND 30 AND l_quantity BETWEEN 22 AND 32);
