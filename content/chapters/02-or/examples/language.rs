fn main() {
    let address: Option<&str> = None;
    let profile = Some("fr");
    let browser = Some("en");

    // An Option of a `&str` is copied, so `address` is still usable.
    let language = address.or(profile).or(browser);

    println!("language: {language:?}");
    println!("address: {address:?}");
}
