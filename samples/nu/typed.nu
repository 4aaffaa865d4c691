-- Figure 5: a local name has type Name, and `new` leaves the type of its body alone.
let same = \x y. x == y in new n -> new m -> (same n n, same n m)

-- args: --typed --strategy full
-- expect: Bool * Bool
-- expect: (true, false)
