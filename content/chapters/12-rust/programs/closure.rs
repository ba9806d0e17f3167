fn log_in(url: &str) -> String {
    format!("token from {url}")
}

#[derive(Default)]
struct Api {
    base_url: Option<String>,
    token: Option<String>,
}

impl Api {
    fn base_url(&mut self) -> &str {
        self.base_url.get_or_insert_with(|| "shop.test".into())
    }

    fn token(&mut self) -> &str {
        self.token.get_or_insert_with(|| log_in(self.base_url()))
    }
}

fn main() {
    println!("{}", Api::default().token());
}
