fn main() {
    let mut width: Option<u32> = None;

    width.get_or_insert_with(|| *width.get_or_insert_with(|| 40) * 2);
}
