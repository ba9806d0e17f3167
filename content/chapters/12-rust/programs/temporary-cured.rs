fn main() {
    let title: Option<&str> = None;
    let fallback = String::from("Untitled");
    let shown = title.unwrap_or(&fallback);
    println!("{shown}");
}
