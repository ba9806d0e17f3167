fn main() {
    let mut label: Option<String> = None;

    label.get_or_insert("Notes:".into()).push_str(" fragile");
    println!("{}", label.as_ref().unwrap());

    label.get_or_insert("Notes:".into()).push_str(", ring twice");
    println!("{}", label.as_ref().unwrap());
}
