-- Evaluation is strict, so the optimiser keeps a definition that fails, though nothing uses it.
let head = fn xs => case xs of x :: _ => x in
let unused = head [] in
42

-- args:
-- args: --optimise
-- expect: int
-- expect-error: strict.ml:2:21: error: no pattern matches the value
