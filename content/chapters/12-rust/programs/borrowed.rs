fn main() {
    let basket = Some(String::from("kiwi"));
    let apple = Some(String::from("apple"));

    let lunch = basket.as_ref().or(apple.as_ref());
    println!("{lunch:?} {basket:?} {apple:?}");
}
