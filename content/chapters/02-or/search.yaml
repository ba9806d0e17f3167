top:
  - "`or`"
this-one-or-that-one:
  - chain several fallbacks
  - first Some of multiple Options
  - combine two Options
  - priority or precedence of settings
  - does `or` mutate or modify the original
when-the-fallback-is-a-call:
  - the fallback runs even though there is a value
  - default is always called or executed, even on Some
  - expensive default
  - unnecessary call
  - side effect
  - what wasted means
  - does `or` short-circuit
  - "`or_fun_call`"
  - use of `or` followed by a function call
  - function call inside of `unwrap_or`
arguments-come-first:
  - evaluation order
  - arguments are evaluated before the call
  - strict evaluation
  - call by value
  - why `or` and `unwrap_or` always evaluate their argument
what-waiting-feels-like:
  - "`or` versus `orElse`"
  - difference between `or` and `orElse`
  - performance
  - slow fallback
  - what skipped means
a-fallback-that-throws:
  - the default throws an exception or panics although there is a value
  - crash in an unneeded fallback
