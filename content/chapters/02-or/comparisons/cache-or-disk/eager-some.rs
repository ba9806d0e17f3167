fn download() -> Option<&'static str> {
    println!("downloading");
    Some("new.png")
}

fn main() {
    let photo = Some("ada.png");
    println!("{:?}", photo.or(download()));
}
