use std::cell::{Cell, LazyCell, OnceCell};
use std::panic::{catch_unwind, AssertUnwindSafe};

/// Panics on its first call, and works after that.
fn flaky() -> impl Fn() -> u32 {
    let called = Cell::new(false);
    move || if called.replace(true) { 42 } else { panic!() }
}

fn try_twice(name: &str, mut get: impl FnMut() -> u32) {
    let mut attempt = || catch_unwind(AssertUnwindSafe(&mut get));
    let results = [attempt(), attempt()].map(|r| r.or(Err("panic")));
    println!("{name}: {results:?}");
}

fn main() {
    let (mut option, init) = (None, flaky());
    try_twice("Option", || *option.get_or_insert_with(&init));

    let (once, init) = (OnceCell::new(), flaky());
    try_twice("OnceCell", || *once.get_or_init(&init));

    let lazy = LazyCell::new(flaky());
    try_twice("LazyCell", || *lazy);
}
