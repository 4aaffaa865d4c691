-- Type reconstruction for the simply typed lambda calculus, after Figure 3 of the paper.
-- A type variable is a name, so no supply is passed around. A function type is a pair.
let fix f = (\x. f (x x)) (\x. f (x x)) in
let update f key value = \other. if other == key then value else f other in

-- An object term chooses among three cases. Its variables are integers.
let var x = \on_var on_app on_lam. on_var x in
let app f a = \on_var on_app on_lam. on_app f a in
let lam x body = \on_var on_app on_lam. on_lam x body in

-- A substitution maps a variable to a pair that holds its solution, or else to false.
-- `look` follows solutions until it has a pair or an unsolved variable, and passes that on.
let look = fix \look s t next.
  if pair? t then next t else if name? (s t) then next t else look s (fst (s t)) next in
let solve s v t = update s v (t, true) in

let occurs = fix \occurs s v t. look s t \t.
  if pair? t then (if occurs s v (fst t) then true else occurs s v (snd t)) else t == v in

-- Each step takes the rest of the inference and a substitution, and answers false on failure.
let unify = fix \unify a b next s. look s a \a. look s b \b.
  let assign v t = if occurs s v t then false else next (solve s v t) in
  if pair? a then
    (if pair? b then unify (fst a) (fst b) (unify (snd a) (snd b) next) s else assign b a)
  else if pair? b then assign a b
  else if a == b then next s
  else assign a b in

let check = fix \check env term t next. term
  (\x. unify (env x) t next)
  (\f a. new argument. check env f (argument, t) (check env a argument next))
  (\x body. new from to. unify (from, to) t (check (update env x from) body to next)) in

-- The names cannot leave their scopes, so the last continuation numbers them from 0.
let number = fix \number s t seen count next. look s t \t.
  if pair? t then
    number s (fst t) seen count \from seen count.
    number s (snd t) seen count \to. next (from, to)
  else if seen t < 0 then next count (update seen t count) (count + 1)
  else next (seen t) seen count in

let infer term = new t.
  check (\x. false) term t (\s. number s t (\v. -1) 0 \type seen count. type) (\v. false) in

let k = lam 1 (lam 2 (var 1)) in
let twice = lam 1 (lam 2 (app (var 1) (app (var 1) (var 2)))) in
let s = lam 1 (lam 2 (lam 3 (app (app (var 1) (var 3)) (app (var 2) (var 3))))) in
let self = lam 1 (app (var 1) (var 1)) in

-- a -> b -> a;  (a -> a) -> a -> a;  (a -> b -> c) -> (a -> b) -> a -> c;  no type.
((infer k, infer twice), (infer s, infer self))

-- args: --strategy full
-- expect: (((0, (1, 0)), ((0, 0), (0, 0))), (((0, (1, 2)), ((0, 1), (0, 2))), false))
