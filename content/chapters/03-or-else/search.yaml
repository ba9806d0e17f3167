top:
  - orElse
pass-a-function:
  - lazy fallback
  - short-circuit
  - thunk
  - callback, closure or lambda
  - defer or delay a computation until it is needed
  - avoid running an expensive fallback
  - try several sources in order and stop at the first
with-an-arrow-or-without:
  - pass a function or call it
  - function reference
  - parentheses
  - "TypeError: orElse() takes a function, but got an Option"
  - orElse() needs its function to return an Option
  - expected a closure, found Option
  - "`redundant_closure`"
code-that-only-seems-lazy:
  - the fallback still runs with orElse
  - value computed beforehand in a variable
  - precomputed
  - Make it lazy
asking-twice:
  - does orElse cache, remember or store its result
  - orElse runs again every time
  - orElse versus getOrInsertWith
  - orElse does not update or change the variable
