fn main() {
    let mut tags: Option<Vec<&str>> = None;

    let list = tags.get_or_insert_with(Vec::new);
    println!("{}", tags.is_some());
    list.push("new");
}
