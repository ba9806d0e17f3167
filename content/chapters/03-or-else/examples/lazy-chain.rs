const STOCK: [&str; 2] = ["orange", "lemon"];

fn find(fruit: &str) -> Option<&str> {
    println!("looking for {fruit}");
    STOCK.contains(&fruit).then_some(fruit)
}

fn main() {
    let snack = find("apple")
        .or_else(|| find("orange"))
        .or_else(|| find("lemon"));

    println!("snack: {snack:?}");
}
