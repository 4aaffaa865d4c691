-- The paper's refined state transformers. A cell holds its content in a box, here a pair, and must
-- exist in the local state before it is read or written. A cell of another run is then an error,
-- for which this program answers false.
let missing = false in
let box content = (content, true) in
let store state cell content = \other. if other == cell then box content else state other in

let return result = \next state. next result state in
let bind first second = \next. first (\result. second result next) in
let run transformer = transformer (\result state. result) (\cell. missing) in

let newref = \next state. new cell. next cell (store state cell missing) in
let deref cell = \next state.
  if pair? (state cell) then next (fst (state cell)) state else missing in
let assign cell content = \next state.
  if pair? (state cell) then next true (store state cell content) else missing in

let write_and_read cell = bind (assign cell 7) \_. deref cell in
(run (bind newref write_and_read),
 run (bind newref \outer. return (run (write_and_read outer))))

-- args: --strategy full
-- expect: (7, false)
