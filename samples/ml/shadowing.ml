-- Each definition of a let* sees those before it, even one of the same name.
let* x = 1; x = x + 1 in x

-- args:
-- args: --optimise
-- expect: int
-- expect: 2
