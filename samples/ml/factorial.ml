-- Integers have no fixed size.
letrec factorial = fn n => if n == 0 then 1 else n * factorial (n - 1) in
factorial 25

-- args:
-- args: --optimise
-- expect: int
-- expect: 15511210043330985984000000
