top:
  - getOrInsertWith
lazy-and-it-stores-the-result:
  - what is a factory
  - getOrInsert versus getOrInsertWith
  - difference between getOrInsert and getOrInsertWith
load-on-first-use:
  - memoise
  - memoisation
  - cache a value
  - compute an expensive value once and reuse the result
  - run a function only once
  - lazy initialisation
  - lazy init
  - initialise on first access
  - on demand
  - singleton
  - the factory keeps running on every call
when-the-callback-throws:
  - exception or error in the callback or closure
  - initialiser fails
  - retry after an error
  - is a failure cached
a-rate-that-moves:
  - stale or outdated value
  - the value never updates
  - still returns the old value after the source changed
while-the-callback-runs:
  - re-entrant
  - reentrancy
  - recursive initialisation
  - recursion
  - circular dependency
  - "getOrInsertWith() is re-entrant here: it would fill an Option whose callback is still running"
  - Maximum call stack size exceeded
passing-a-method:
  - "`this` is undefined in a callback"
  - lost `this`
  - bind
  - unbound method
  - "TypeError: Cannot read properties of undefined"
refreshing-a-stored-value:
  - invalidate the cache
  - cache invalidation
  - reset, clear or refresh a cached value
  - recompute
  - force a reload
  - clear the Option so that it loads again
