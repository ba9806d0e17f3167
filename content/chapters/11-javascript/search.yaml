top:
  - vanilla or native JavaScript or TypeScript
  - JS equivalent, without a library
two-operators:
  - "`??`"
  - "`??=`"
  - nullish coalescing
  - nullish coalescing assignment
  - null coalescing operator
  - logical assignment
  - double question mark
  - does `??` short-circuit
  - "`??` versus unwrapOr"
what-counts-as-missing:
  - "`||`"
  - "`||=`"
  - "`??` versus `||`"
  - difference between `??` and `||`
  - logical OR operator
  - double pipe
  - falsy and truthy values
  - zero, false or an empty string is replaced by the default
  - default parameter
  - default argument
a-cache-for-every-key:
  - Map.getOrInsert
  - getOrInsertComputed
  - Map.prototype.getOrInsert is not a function
  - upsert
  - memoise by key or argument
  - HashMap entry or_insert and or_insert_with
  - computeIfAbsent
  - defaultdict
  - group by key
  - browser support
what-an-option-adds:
  - cache a null or undefined result
  - negative caching
  - Option versus null
  - do I need an Option in TypeScript
  - "`??=` runs again"
method-names-in-other-languages:
  - equivalent in other languages
  - Java Optional orElse versus orElseGet
  - other libraries
