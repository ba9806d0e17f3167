fn load() -> &'static str {
    println!("loading");
    "English"
}

fn main() {
    let mut slot = None;
    slot.get_or_insert_with(load);
    println!("{slot:?}");
}
