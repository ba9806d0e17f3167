top:
  - borrow checker
  - Rust compiler errors
  - ownership
moves:
  - E0382
  - use of moved value
  - borrow of moved value
  - value used here after move
  - "`or` consumes the Option"
  - as_ref
the-result-is-a-reference:
  - why get_or_insert returns a mutable reference
  - return type &mut T
a-closure-that-needs-self:
  - E0500
  - E0501
  - closure requires unique access to `*self` but it is already borrowed
  - call a method of self inside get_or_insert_with
  - disjoint capture
a-method-that-locks-the-struct:
  - E0502
  - cannot borrow as immutable because it is also borrowed as mutable
  - lazy getter in Rust
  - lazy struct field
a-value-inside-an-enum:
  - E0507
  - E0506
  - E0515
  - E0308
  - cannot move out of a value which is behind a mutable or shared reference
when-loading-can-fail:
  - E0499
  - fallible get_or_insert_with
  - fallible initialisation
  - closure returns a Result
  - question mark operator in a closure
  - use ? inside get_or_insert_with
  - get_or_try_insert_with
  - cannot borrow as mutable more than once at a time
  - Polonius
cells:
  - E0596
  - OnceCell
  - LazyCell
  - OnceCell versus LazyCell
  - OnceLock
  - LazyLock
  - lazy_static
  - global or static variable
  - thread-safe lazy initialisation
  - initialise through &self, without mut
  - cannot borrow as mutable, as it is behind a `&` reference
