-- A name bound by let is polymorphic, but a parameter is not.
let id = fn x => x in
let fine = (id 1, id true) in
fn f => (f 1, f true)

-- expect-error: ill-typed.ml:4:17: error: expected type int, found bool
