fn main() {
    let mut basket: Option<&str> = None;
    println!("basket: {basket:?}");

    // The result points into the slot; `*` copies the value out.
    let first = *basket.get_or_insert("apple");
    println!("got {first} from {basket:?}");

    let second = *basket.get_or_insert("lemon");
    println!("got {second} from {basket:?}");
}
