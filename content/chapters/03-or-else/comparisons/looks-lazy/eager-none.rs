fn draw(size: u32) -> Option<&'static str> {
    println!("drawing at {size}");
    Some("drawn")
}

fn main() {
    let icon = None;
    let spare = draw(64);
    let got = icon.or_else(|| spare);
    println!("{got:?}");
}
