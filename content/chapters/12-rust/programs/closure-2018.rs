fn log_in(url: &str) -> String {
    format!("token from {url}")
}

#[derive(Default)]
struct BaseUrl(Option<String>);

impl BaseUrl {
    fn get(&mut self) -> &str {
        self.0.get_or_insert_with(|| "shop.test".into())
    }
}

#[derive(Default)]
struct Api {
    base_url: BaseUrl,
    token: Option<String>,
}

impl Api {
    fn token(&mut self) -> &str {
        let base_url = &mut self.base_url;
        self.token.get_or_insert_with(|| log_in(base_url.get()))
    }
}

fn main() {
    println!("{}", Api::default().token());
}
