-- The three forms of let differ only in what each definition can see.
let x = 1 and y = 2 in
let parallel = let x = y and y = x in (x, y)
and sequential = let* x = y; y = x; x = x + y in (x, y)
and recursive =
  letrec even n = if n == 0 then true else odd (n - 1)
  and odd n = if n == 0 then false else even (n - 1)
  in (even 10, odd 10)
in (parallel, sequential, recursive)

-- args:
-- args: --optimise
-- expect: (int * int) * (int * int) * (bool * bool)
-- expect: ((2, 1), (4, 2), (true, false))
