fn locate() -> Option<&'static str> {
    println!("locating");
    Some("Leeds")
}

fn main() {
    let mut city = None;

    for page in ["weather", "news"] {
        city = city.or_else(locate);
        println!("{page} for {city:?}");
    }
}
