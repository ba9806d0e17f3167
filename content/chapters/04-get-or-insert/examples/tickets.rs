fn main() {
    let mut printed = 0;
    let mut print_ticket = || {
        printed += 1;
        println!("printing ticket {printed}");
        printed
    };

    let mut ada = None;
    let mut ben = None;

    for _ in 0..3 {
        println!("Ada has {}", ada.get_or_insert(print_ticket()));
    }
    println!("Ben has {}", ben.get_or_insert(print_ticket()));
}
