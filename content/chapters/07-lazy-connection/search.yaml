top:
  - connect to a database on first use
  - API client
  - open a connection lazily
two-first-drafts:
  - network work in a constructor
  - a getter logs in or connects on every request
check-then-log-in:
  - null check before initialising a field
say-it-in-one-call:
  - lazy getter
  - lazy property or field in a class
  - reuse one connection
hide-the-option-in-a-class:
  - wrapper class
  - encapsulate
make-it-general:
  - generic Lazy<T> class
  - reusable lazy value
  - like Kotlin’s by lazy or C#’s Lazy<T>
when-not-to-be-lazy:
  - downsides, drawbacks or disadvantages of lazy initialisation
  - when lazy initialisation is a bad idea
  - fail fast at startup
  - connect eagerly up front
