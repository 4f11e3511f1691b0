-- The tables of elections.lisad, with their data. A state is named as it is today.

CREATE TABLE state (name VARCHAR(40) PRIMARY KEY, admitted INTEGER NOT NULL);
CREATE TABLE party (name VARCHAR(40) PRIMARY KEY);
CREATE TABLE politician (
  name VARCHAR(40) PRIMARY KEY,
  born INTEGER NOT NULL,
  born_in VARCHAR(40) NOT NULL REFERENCES state (name)
);
CREATE TABLE president (name VARCHAR(40) PRIMARY KEY REFERENCES politician (name));
CREATE TABLE challenger (name VARCHAR(40) PRIMARY KEY REFERENCES politician (name));
CREATE TABLE membership (
  name VARCHAR(40) REFERENCES politician (name),
  party VARCHAR(40) REFERENCES party (name),
  PRIMARY KEY (name, party)
);
CREATE TABLE administration (
  nr INTEGER PRIMARY KEY,
  president VARCHAR(40) NOT NULL REFERENCES politician (name),
  inaugurated INTEGER NOT NULL,
  follows INTEGER UNIQUE REFERENCES administration (nr)
);
CREATE TABLE vice_president (
  name VARCHAR(40) REFERENCES politician (name),
  administration INTEGER REFERENCES administration (nr),
  PRIMARY KEY (name, administration)
);
CREATE TABLE election (
  year INTEGER PRIMARY KEY,
  winner VARCHAR(40) NOT NULL REFERENCES president (name),
  votes INTEGER NOT NULL,
  runner_up VARCHAR(40) REFERENCES challenger (name),
  administration INTEGER NOT NULL REFERENCES administration (nr)
);

INSERT INTO state VALUES
  ('Pennsylvania', 1787), ('New Jersey', 1787), ('Massachusetts', 1788), ('South Carolina', 1788),
  ('New Hampshire', 1788), ('Virginia', 1788), ('New York', 1788), ('Georgia', 1788),
  ('North Carolina', 1789), ('Kentucky', 1792), ('Maine', 1820);

INSERT INTO party VALUES
  ('Federalist'), ('Democratic-Republican'), ('National Republican'), ('Democratic'), ('Whig'),
  ('Republican');

INSERT INTO politician VALUES
  ('George Washington', 1732, 'Virginia'), ('John Adams', 1735, 'Massachusetts'),
  ('Thomas Jefferson', 1743, 'Virginia'), ('James Madison', 1751, 'Virginia'),
  ('James Monroe', 1758, 'Virginia'), ('John Quincy Adams', 1767, 'Massachusetts'),
  ('Andrew Jackson', 1767, 'South Carolina'), ('Martin Van Buren', 1782, 'New York'),
  ('William Henry Harrison', 1773, 'Virginia'), ('John Tyler', 1790, 'Virginia'),
  ('James K. Polk', 1795, 'North Carolina'), ('Zachary Taylor', 1784, 'Virginia'),
  ('Millard Fillmore', 1800, 'New York'), ('Franklin Pierce', 1804, 'New Hampshire'),
  ('James Buchanan', 1791, 'Pennsylvania'), ('Abraham Lincoln', 1809, 'Kentucky'),
  ('Andrew Johnson', 1808, 'North Carolina'), ('Aaron Burr', 1756, 'New Jersey'),
  ('George Clinton', 1739, 'New York'), ('Elbridge Gerry', 1744, 'Massachusetts'),
  ('Daniel D. Tompkins', 1774, 'New York'), ('John C. Calhoun', 1782, 'South Carolina'),
  ('Richard M. Johnson', 1780, 'Kentucky'), ('George M. Dallas', 1792, 'Pennsylvania'),
  ('William R. King', 1786, 'North Carolina'), ('John C. Breckinridge', 1821, 'Kentucky'),
  ('Hannibal Hamlin', 1809, 'Maine'), ('Charles C. Pinckney', 1746, 'South Carolina'),
  ('DeWitt Clinton', 1769, 'New York'), ('Rufus King', 1755, 'Maine'),
  ('Henry Clay', 1777, 'Virginia'), ('Lewis Cass', 1782, 'New Hampshire'),
  ('Winfield Scott', 1786, 'Virginia'), ('John C. Frémont', 1813, 'Georgia'),
  ('George B. McClellan', 1826, 'Pennsylvania');

INSERT INTO administration VALUES
  (1, 'George Washington', 1789, NULL), (2, 'John Adams', 1797, 1), (3, 'Thomas Jefferson', 1801, 2),
  (4, 'James Madison', 1809, 3), (5, 'James Monroe', 1817, 4), (6, 'John Quincy Adams', 1825, 5),
  (7, 'Andrew Jackson', 1829, 6), (8, 'Martin Van Buren', 1837, 7),
  (9, 'William Henry Harrison', 1841, 8), (10, 'John Tyler', 1841, 9), (11, 'James K. Polk', 1845, 10),
  (12, 'Zachary Taylor', 1849, 11), (13, 'Millard Fillmore', 1850, 12),
  (14, 'Franklin Pierce', 1853, 13), (15, 'James Buchanan', 1857, 14),
  (16, 'Abraham Lincoln', 1861, 15), (17, 'Andrew Johnson', 1865, 16);

INSERT INTO president SELECT president FROM administration;

INSERT INTO challenger VALUES
  ('Thomas Jefferson'), ('John Adams'), ('Charles C. Pinckney'), ('DeWitt Clinton'), ('Rufus King'),
  ('Andrew Jackson'), ('John Quincy Adams'), ('Henry Clay'), ('William Henry Harrison'),
  ('Martin Van Buren'), ('Lewis Cass'), ('Winfield Scott'), ('John C. Frémont'),
  ('John C. Breckinridge'), ('George B. McClellan');

INSERT INTO vice_president VALUES
  ('John Adams', 1), ('Thomas Jefferson', 2), ('Aaron Burr', 3), ('George Clinton', 3),
  ('George Clinton', 4), ('Elbridge Gerry', 4), ('Daniel D. Tompkins', 5), ('John C. Calhoun', 6),
  ('John C. Calhoun', 7), ('Martin Van Buren', 7), ('Richard M. Johnson', 8), ('John Tyler', 9),
  ('George M. Dallas', 11), ('Millard Fillmore', 12), ('William R. King', 14),
  ('John C. Breckinridge', 15), ('Hannibal Hamlin', 16), ('Andrew Johnson', 16);

-- The runner-up is the winner's chief rival, and is missing where he had none.
INSERT INTO election VALUES
  (1789, 'George Washington', 69, NULL, 1), (1792, 'George Washington', 132, NULL, 1),
  (1796, 'John Adams', 71, 'Thomas Jefferson', 2), (1800, 'Thomas Jefferson', 73, 'John Adams', 3),
  (1804, 'Thomas Jefferson', 162, 'Charles C. Pinckney', 3),
  (1808, 'James Madison', 122, 'Charles C. Pinckney', 4),
  (1812, 'James Madison', 128, 'DeWitt Clinton', 4), (1816, 'James Monroe', 183, 'Rufus King', 5),
  (1820, 'James Monroe', 231, NULL, 5), (1824, 'John Quincy Adams', 84, 'Andrew Jackson', 6),
  (1828, 'Andrew Jackson', 178, 'John Quincy Adams', 7), (1832, 'Andrew Jackson', 219, 'Henry Clay', 7),
  (1836, 'Martin Van Buren', 170, 'William Henry Harrison', 8),
  (1840, 'William Henry Harrison', 234, 'Martin Van Buren', 9),
  (1844, 'James K. Polk', 170, 'Henry Clay', 11), (1848, 'Zachary Taylor', 163, 'Lewis Cass', 12),
  (1852, 'Franklin Pierce', 254, 'Winfield Scott', 14),
  (1856, 'James Buchanan', 174, 'John C. Frémont', 15),
  (1860, 'Abraham Lincoln', 180, 'John C. Breckinridge', 16),
  (1864, 'Abraham Lincoln', 212, 'George B. McClellan', 16);

-- The main parties of each politician, at any time of his life.
INSERT INTO membership VALUES
  ('John Adams', 'Federalist'), ('Charles C. Pinckney', 'Federalist'), ('Rufus King', 'Federalist'),
  ('John Quincy Adams', 'Federalist'), ('James Buchanan', 'Federalist'),
  ('Thomas Jefferson', 'Democratic-Republican'), ('James Madison', 'Democratic-Republican'),
  ('James Monroe', 'Democratic-Republican'), ('John Quincy Adams', 'Democratic-Republican'),
  ('Aaron Burr', 'Democratic-Republican'), ('George Clinton', 'Democratic-Republican'),
  ('Elbridge Gerry', 'Democratic-Republican'), ('Daniel D. Tompkins', 'Democratic-Republican'),
  ('John C. Calhoun', 'Democratic-Republican'), ('DeWitt Clinton', 'Democratic-Republican'),
  ('Henry Clay', 'Democratic-Republican'), ('Andrew Jackson', 'Democratic-Republican'),
  ('Martin Van Buren', 'Democratic-Republican'),
  ('John Quincy Adams', 'National Republican'), ('Henry Clay', 'National Republican'),
  ('Andrew Jackson', 'Democratic'), ('Martin Van Buren', 'Democratic'), ('John Tyler', 'Democratic'),
  ('James K. Polk', 'Democratic'), ('Franklin Pierce', 'Democratic'), ('James Buchanan', 'Democratic'),
  ('Andrew Johnson', 'Democratic'), ('John C. Calhoun', 'Democratic'),
  ('Richard M. Johnson', 'Democratic'), ('George M. Dallas', 'Democratic'),
  ('William R. King', 'Democratic'), ('John C. Breckinridge', 'Democratic'),
  ('Hannibal Hamlin', 'Democratic'), ('Lewis Cass', 'Democratic'), ('George B. McClellan', 'Democratic'),
  ('John Quincy Adams', 'Whig'), ('William Henry Harrison', 'Whig'), ('John Tyler', 'Whig'),
  ('Zachary Taylor', 'Whig'), ('Millard Fillmore', 'Whig'), ('Abraham Lincoln', 'Whig'),
  ('Henry Clay', 'Whig'), ('Winfield Scott', 'Whig'),
  ('Abraham Lincoln', 'Republican'), ('Hannibal Hamlin', 'Republican'), ('John C. Frémont', 'Republican');
