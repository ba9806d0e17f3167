fn main() {
    let mut volume: Option<u32> = None;
    println!("{}", volume.get_or_insert(50));
}
