fn main() {
    let title: Option<&str> = None;
    let shown = title.unwrap_or(&String::from("Untitled"));
    println!("{shown}");
}
