use std::sync::atomic::{AtomicU32, Ordering};

pub struct Cache<T>(Option<T>);

impl<T> Cache<T> {
    pub fn get(&mut self, factory: impl FnOnce() -> T) -> &T {
        self.0.get_or_insert_with(factory)
    }

    pub fn clear(&mut self) {
        self.0.take();
    }
}

struct Api {
    base_url: Cache<String>,
    token: Cache<String>,
    account: Cache<Account>,
}

impl Api {
    // Each closure borrows only the fields that it names.
    fn account(&mut self) -> &Account {
        self.account.get(|| {
            fetch_account(self.token.get(|| {
                let base_url = self.base_url.get(find_base_url);
                fetch_token(base_url)
            }))
        })
    }

    fn sign_out(&mut self) {
        self.token.clear();
        self.account.clear();
    }
}

fn main() {
    let mut api = Api {
        base_url: Cache(None),
        token: Cache(None),
        account: Cache(None),
    };
    println!("first: {}", api.account().name);
    println!("second: {}", api.account().name);
    api.sign_out();
    println!("after signing out: {}", api.account().name);
}

// The fake API.

static TOKENS: AtomicU32 = AtomicU32::new(0);

struct Account {
    name: String,
}

fn find_base_url() -> String {
    println!("looking up the base URL");
    "eu.shop.test".into()
}

fn fetch_token(base_url: &str) -> String {
    println!("fetching a token from {base_url}");
    format!("token-{}", TOKENS.fetch_add(1, Ordering::Relaxed) + 1)
}

fn fetch_account(token: &str) -> Account {
    println!("fetching the account for {token}");
    let name = if token == "token-1" { "Ada" } else { "Ben" };
    Account { name: name.into() }
}
