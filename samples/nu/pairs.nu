-- `new` moves into a function and into both halves of a pair, where it makes two names.
new n. (\x. x == n, n == n)

-- args: --strategy standard
-- expect: (new n. \x. x == n, new n. n == n)

-- args: --strategy full --trace
-- expect: start      new n. (\x. x == n, n == n)
-- expect: nu-pair    (new n. \x. x == n, new n. n == n)
-- expect: nu-lambda  (\x. new n. x == n, new n. n == n)
-- expect: eq         (\x. new n. x == n, new n. true)
-- expect: nu-name    (\x. new n. x == n, true)
-- expect: (\x. new n. x == n, true)
