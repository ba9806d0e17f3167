fn main() {
    let basket = Some(String::from("kiwi"));
    let apple = Some(String::from("apple"));

    let lunch = basket.or_else(|| apple);
    println!("{lunch:?} {apple:?}");
}
