-- Beta copies the unevaluated `new`, so this is not `true`, as it would be with a gensym.
(\x. x == x) (new n. n)

-- args: --strategy standard
-- args: --strategy full
-- expect-error: 2:15: error: stuck at `new n. n`
-- expect-error: the whole term is `(new n. n) == (new n. n)`
