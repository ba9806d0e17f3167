fn main() {
    let mut visits: Option<u32> = None;

    let count: &mut u32 = visits.get_or_insert(0);
    *count += 1;
    println!("{count}");
    println!("{visits:?}");
}
