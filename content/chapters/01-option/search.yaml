top:
  - Option
  - what is an Option
  - Option type
  - optional value
  - Maybe type
  - introduction
  - getting started
  - where to start as a beginner
a-value-or-nothing:
  - Some and None
  - create an Option
  - check whether an Option is empty or has a value
  - None is a function
why-not-use--instead:
  - why use an Option instead of null or undefined
  - Option versus ??
getting-the-value-out:
  - unwrap
  - extract the value
  - default value
  - unwrap() was called on None
  - called `Option::unwrap()` on a `None` value
  - thread main panicked
  - what the badges used and unused mean
  - Type 'Option<number>' is not assignable to type 'number'
from-ordinary-javascript:
  - convert null or undefined to an Option
  - wrap a nullable value
  - is zero, false or an empty string Some or None
an-option-can-change:
  - mutable Option
  - an Option is always truthy in an if
  - set or clear the value
two-questions:
  - eager versus lazy evaluation
  - difference between eager and lazy
  - lazy evaluation
  - eager evaluation
