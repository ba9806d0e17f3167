fn download() -> Option<&'static str> {
    println!("downloading");
    Some("new.png")
}

fn main() {
    let photo = None;
    println!("{:?}", photo.or_else(download));
}
