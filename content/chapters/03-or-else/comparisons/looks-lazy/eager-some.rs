fn draw(size: u32) -> Option<&'static str> {
    println!("drawing at {size}");
    Some("drawn")
}

fn main() {
    let icon = Some("saved");
    let spare = draw(64);
    let got = icon.or_else(|| spare);
    println!("{got:?}");
}
