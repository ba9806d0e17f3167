//! Asks Rust's own Option what each method does. against-rust.test.ts replays the answers.
//!
//! There are three slots. Each line is one of:
//!   # <title> = <slots>
//!   <method> <receiver> <other> <target> <n> => <result> | <slots afterwards> | <side effects>
//! A result that is an Option of a number is stored in the target slot, so an implementation
//! that hands back its receiver or argument is caught when either is changed later.

use std::cell::RefCell;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};

const METHODS: &str = "is_some is_some_and is_none is_none_or expect unwrap unwrap_or \
    unwrap_or_else map inspect map_or map_or_else and and_then filter or or_else xor insert \
    get_or_insert get_or_insert_with take take_if replace zip unzip flatten iter \
    eager_chain lazy_chain nested_factories failing_factory failing_argument";

type Slots = [Option<i32>; 3];

thread_local!(static EFFECTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

/// Notes that `value` was evaluated.
fn note<T: Debug>(label: &str, value: T) -> T {
    EFFECTS.with_borrow_mut(|effects| effects.push(format!("{label}:{value:?}")));
    value
}

fn fail(n: i32) -> i32 {
    panic!("{}", note("fail", n))
}

enum Answer {
    Slot(Option<i32>),
    Text(String),
}

fn text(value: impl Debug) -> Answer {
    Answer::Text(format!("{value:?}"))
}

fn apply(method: &str, slots: &mut Slots, receiver: usize, other: usize, n: i32) -> Answer {
    use Answer::Slot;
    let b = slots[other];
    let a = &mut slots[receiver];
    let test = |x: i32| note("test", x) >= n;
    let shift = |x: i32| (note("shift", x) + n) % 4;
    match method {
        "is_some" => text(a.is_some()),
        "is_some_and" => text(a.is_some_and(test)),
        "is_none" => text(a.is_none()),
        "is_none_or" => text(a.is_none_or(test)),
        "expect" => text(a.expect(note("argument", "why"))),
        "unwrap" => text(a.unwrap()),
        "unwrap_or" => text(a.unwrap_or(note("argument", n))),
        "unwrap_or_else" => text(a.unwrap_or_else(|| note("factory", n))),
        "map" => Slot(a.map(shift)),
        "inspect" => Slot(a.inspect(|x| _ = note("look", *x))),
        "map_or" => text(a.map_or(note("argument", n), shift)),
        "map_or_else" => text(a.map_or_else(|| note("factory", n), shift)),
        "and" => Slot(a.and(note("argument", b))),
        "and_then" => Slot(a.and_then(|x| if test(x) { b } else { None })),
        "filter" => Slot(a.filter(|x| test(*x))),
        "or" => Slot(a.or(note("argument", b))),
        "or_else" => Slot(a.or_else(|| note("factory", b))),
        "xor" => Slot(a.xor(note("argument", b))),
        "insert" => text(a.insert(note("argument", n))),
        "get_or_insert" => text(a.get_or_insert(note("argument", n))),
        "get_or_insert_with" => text(a.get_or_insert_with(|| note("factory", n))),
        "take" => Slot(a.take()),
        "take_if" => Slot(a.take_if(|x| test(*x))),
        "replace" => Slot(a.replace(note("argument", n))),
        "zip" => text(a.zip(note("argument", b)).map(|(x, y)| x * 10 + y)),
        "unzip" => {
            let (left, right) = a.map(|x| (x, n)).unzip();
            note("left", left);
            Slot(right)
        }
        "flatten" => Slot(note("nested", a.map(|_| b)).flatten()),
        "iter" => text(a.iter().map(|x| note("item", x)).count()),
        "eager_chain" => Slot(a.or(note("first", b)).or(note("second", Some(n)))),
        "lazy_chain" => Slot(
            a.or_else(|| note("first", b))
                .or_else(|| note("second", Some(n))),
        ),
        "nested_factories" => {
            let mut inner = b;
            a.get_or_insert_with(|| note("outer", *inner.get_or_insert_with(|| note("inner", n))));
            Slot(inner)
        }
        "failing_factory" => text(a.get_or_insert_with(|| fail(n))),
        "failing_argument" => text(a.get_or_insert(fail(n))),
        _ => unreachable!("{method}"),
    }
}

fn show([a, b, c]: &Slots) -> String {
    format!("{a:?} {b:?} {c:?}")
}

fn step(method: &str, slots: &mut Slots, [receiver, other, target, n]: [usize; 4]) {
    let call = AssertUnwindSafe(|| apply(method, slots, receiver, other, n as i32));
    let result = match panic::catch_unwind(call) {
        Ok(Answer::Slot(option)) => {
            slots[target] = option;
            format!("{option:?}")
        }
        Ok(Answer::Text(text)) => text,
        Err(_) => "panic".to_string(),
    };
    let (after, effects) = (show(slots), EFFECTS.take().join(" "));
    println!("{method} {receiver} {other} {target} {n} => {result} | {after} | {effects}");
}

fn every_method_on_some_and_none(methods: &[&str]) {
    for method in methods {
        for receiver in [None, Some(0), Some(2)] {
            for other in [None, Some(3)] {
                let mut slots = [receiver, other, None];
                println!("# {method} = {}", show(&slots));
                step(method, &mut slots, [0, 1, 2, 1]);
            }
        }
    }
}

fn random_sequence(methods: &[&str], seed: u64) {
    let mut state = seed;
    // Knuth's MMIX generator: the standard library has none, and the proof needs no crates.
    let mut below = |limit: usize| {
        state = state
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (state >> 33) as usize % limit
    };
    let mut slots = [None, Some(0), Some(1)];
    println!("# seed {seed} = {}", show(&slots));
    for _ in 0..40 {
        let method = methods[below(methods.len())];
        step(method, &mut slots, [below(3), below(3), below(3), below(4)]);
    }
}

fn main() {
    panic::set_hook(Box::new(|_| {}));
    let methods: Vec<&str> = METHODS.split_whitespace().collect();
    every_method_on_some_and_none(&methods);
    for seed in 1..=30 {
        random_sequence(&methods, seed);
    }
}
