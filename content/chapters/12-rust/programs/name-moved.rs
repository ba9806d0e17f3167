struct User {
    name: Option<String>,
}

impl User {
    fn name(&self) -> String {
        self.name.unwrap_or(String::new())
    }
}

fn main() {
    println!("{}", User { name: None }.name());
}
