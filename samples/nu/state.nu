-- State transformers, after Figure 4 of the paper. A reference is a name, a state is a function
-- from names to contents, and a transformer takes the rest of the program and a state.
let fix f = (\x. f (x x)) (\x. f (x x)) in
let bottom = fix (\x. x) in

let return result = \next state. next result state in
let bind first second = \next. first (\result. second result next) in
let run transformer = transformer (\result state. result) bottom in

let newref = \next state. new cell. next cell state in
let deref cell = \next state. next (state cell) state in
let assign cell content = \next state.
  next true (\other. if other == cell then content else state other) in

let ref content = bind newref \cell. bind (assign cell content) \_. return cell in
let modify cell change = bind (deref cell) \old. assign cell (change old) in
let repeat = fix \repeat times action.
  if times == 0 then return true else bind action \_. repeat (times - 1) action in

-- Two cells made by the same code are two cells.
let fibonacci n = run (
  bind (ref 0) \low.
  bind (ref 1) \high.
  bind (repeat n (
    bind (deref low) \a.
    bind (deref high) \b.
    bind (assign low b) \_. assign high (a + b))) \_.
  deref low) in

-- Two identifiers for one cell are one cell. The inner run has a state of its own.
let aliased = run (
  bind (ref 1) \cell.
  bind (return cell) \alias.
  bind (modify alias \old. old + fibonacci 5) \_.
  deref cell) in

(fibonacci 10, aliased)

-- args: --strategy full
-- expect: (55, 6)
