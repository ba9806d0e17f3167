top:
  - getOrInsert
  - push to a default array is lost
  - unwrapOr versus getOrInsert
get-it-or-insert-it:
  - set a value only if it is missing
  - assign a default in place
  - insert versus getOrInsert
  - does getOrInsert overwrite or replace an existing value
still-eager:
  - getOrInsert evaluates its argument every time
  - counter skips numbers
  - side effect
changing-the-value:
  - mutate or modify the stored value
  - reference or copy
  - shared default array or object
  - mutable default
  - aliasing
  - increment a number or counter in an Option
  - two Options share the same array or list
