-- on: sqlite postgres mysql mariadb duckdb
-- ask: LIST plan.name, COUNT(subscription), SUM(plan.price PER subscription)
-- row: Basic | 3 | 30
-- row: Team | 1 | 100
-- row: Unsold | 0 | NULL
-- ask: LIST AVG(plan.price PER subscription), AVG(plan.price PER plan) FROM PPQ(subscription, plan)
-- row: 32.5 | 55
-- ask: LIST SUM(CASE WHEN plan.name = 'Basic' THEN 1 ELSE 0 END PER subscription) FROM PPQ(subscription, plan)
-- row: 3
-- ask: LIST SUM(plan.price PER subscription) FILTER (WHERE plan.price > 10) FROM plan MAYBE has subscription
-- row: 100
-- ask: LIST SUM(plan.price + subscription.extra PER subscription), SUM(plan.price) + SUM(subscription.extra) FROM plan has subscription
-- row: 136 | 116
CREATE TABLE plan (id integer PRIMARY KEY, name varchar(9) UNIQUE, price integer);
CREATE TABLE subscription (id integer PRIMARY KEY, plan_id integer NOT NULL, extra integer, FOREIGN KEY (plan_id) REFERENCES plan (id));
INSERT INTO plan VALUES (1, 'Basic', 10), (2, 'Team', 100), (3, 'Unsold', 1000);
INSERT INTO subscription VALUES (1, 1, 0), (2, 1, 1), (3, 1, 2), (4, 2, 3);
