fn or<T>(first: Option<T>, second: Option<T>) -> Option<T> {
    println!("or begins");
    if first.is_some() { first } else { second }
}

fn find_lemon() -> Option<&'static str> {
    println!("looking for lemon");
    Some("lemon")
}

fn main() {
    println!("{:?}", or(Some("orange"), find_lemon()));
}
