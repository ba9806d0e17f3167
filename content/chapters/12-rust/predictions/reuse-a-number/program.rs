fn main() {
    let standard = Some(8080);

    let web = Some(3000).or(standard);
    let admin = None.or(standard);

    println!("{web:?} {admin:?}");
}
