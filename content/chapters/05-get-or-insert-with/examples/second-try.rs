use std::panic::{AssertUnwindSafe, catch_unwind};

fn main() {
    let mut attempts = 0;
    let mut download = || {
        println!("downloading");
        attempts += 1;
        assert!(attempts > 1, "timed out");
        "English"
    };

    let mut dictionary = None;

    // A panic is Rust's nearest thing to a throw.
    for call in 1..=3 {
        let result = catch_unwind(AssertUnwindSafe(|| {
            dictionary.get_or_insert_with(&mut download);
        }));
        let word = if result.is_ok() { "worked" } else { "failed" };
        println!("call {call} {word}: {dictionary:?}");
    }
}
