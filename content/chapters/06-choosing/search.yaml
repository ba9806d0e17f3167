top:
  - which method should I use
just-the-value:
  - unwrapOr
  - unwrapOrElse
  - unwrapOr versus unwrapOrElse
  - difference between unwrapOr and unwrapOrElse
  - "`or` versus unwrapOr"
  - orElse versus unwrapOrElse
  - is lazy always better or faster
  - closure overhead for a cheap constant or literal
  - Clippy warning
  - "`unnecessary_lazy_evaluations`"
  - unnecessary closure used to substitute value for `Option::None`
  - unused versus wasted
  - should I always use the _else version
a-different-kind-of-value:
  - mapOr versus mapOrElse
  - transform the value, with a default
  - called `map(f).unwrap_or(a)` on an Option value
  - "`map_unwrap_or`"
all-six-side-by-side:
  - compare all the methods
  - comparison table
  - overview
ask-the-two-questions:
  - chooser
  - decide or pick the right method
  - decision tree
  - rule of thumb
