-- An argument is evaluated even if the function ignores it, so this never ends.
letrec loop = fn n => loop (n + 1) in
(fn _ => 42) (loop 0)

-- args: --fuel 1000
-- args: --fuel 1000 --optimise
-- expect-error: forever.ml:2:23: error: out of fuel after 1,000 steps
