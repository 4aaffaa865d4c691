-- Run this with --show: every pass has work.
-- Inlining shift puts the outer y under a binder of the same name.
fn y =>
  let* shift = fn n => n + y;
       scale = 2 * 3;
       unused = y * y in
  fn y => shift y * scale

-- args:
-- args: --optimise
-- expect: int -> int -> int
-- expect: <fn>
