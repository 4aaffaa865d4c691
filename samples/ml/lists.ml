-- Polymorphic functions on lists, and a merge sort with nested patterns.
letrec map f xs = case xs of [] => [] | x :: rest => f x :: map f rest in
letrec split xs =
  case xs of
  | a :: b :: rest => (case split rest of (left, right) => (a :: left, b :: right))
  | _ => (xs, [])
and merge pair =
  case pair of
  | ([], ys) => ys
  | (xs, []) => xs
  | (x :: xs, y :: ys) => if y < x then y :: merge (x :: xs, ys) else x :: merge (xs, y :: ys)
and sort xs =
  case split xs of
  | (short, []) => short
  | (left, right) => merge (sort left, sort right)
in
let sorted = sort [3, -1, 4, 1, 5, 9, 2, 6] in
(map (fn n => n * n) sorted, map (fn n => n == 1) [1, 2], map)

-- args:
-- args: --optimise
-- expect: int list * bool list * (('a -> 'b) -> 'a list -> 'b list)
-- expect: ([1, 1, 4, 9, 16, 25, 36, 81], [true, false], <fn>)
