fn ask_gps() -> Option<&'static str> {
    println!("asking the satellites");
    None
}

fn look_up(postcode: &str) -> Option<&'static str> {
    println!("looking up {postcode}");
    Some("Leeds")
}

fn main() {
    let town = None.or_else(ask_gps).or_else(|| look_up("LS1"));

    println!("{town:?}");
}
