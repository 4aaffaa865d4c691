-- Two local names differ, and once they have been compared their binders fall away.
new n. new m. n == m

-- expect: false

-- args: --trace
-- expect: start      new n. new m. n == m
-- expect: eq         new n. new m. false
-- expect: nu-name    new n. false
-- expect: nu-name    false
-- expect: false
