struct User {
    name: Option<String>,
}

impl User {
    fn name(&self) -> &str {
        self.name.as_deref().unwrap_or("guest")
    }
}

fn main() {
    println!("{}", User { name: None }.name());
}
