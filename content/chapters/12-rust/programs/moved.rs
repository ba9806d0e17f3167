fn main() {
    let basket = Some(String::from("kiwi"));
    let apple = Some(String::from("apple"));

    let lunch = basket.or(apple);
    println!("{lunch:?} {apple:?}");
}
