struct Shelf {
    language: &'static str,
}

impl Shelf {
    fn open(&self) -> String {
        format!("the {} dictionary", self.language)
    }
}

fn main() {
    println!("{}", None.get_or_insert_with(Shelf::open));
}
