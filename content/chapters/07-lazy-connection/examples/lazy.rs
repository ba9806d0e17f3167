use std::sync::atomic::{AtomicU32, Ordering};

pub struct Lazy<T> {
    slot: Option<T>,
    factory: Box<dyn FnMut() -> T>,
}

impl<T> Lazy<T> {
    pub fn new(factory: impl FnMut() -> T + 'static) -> Self {
        Lazy {
            slot: None,
            factory: Box::new(factory),
        }
    }

    pub fn get(&mut self) -> &mut T {
        self.slot.get_or_insert_with(&mut self.factory)
    }
}

struct Client {
    connection: Lazy<Connection>,
}

impl Client {
    fn new(user: String) -> Self {
        let connection = Lazy::new(move || log_in(&user));
        Client { connection }
    }

    fn request(&mut self, path: &str) {
        let connection = self.connection.get();
        connection.get(path);
    }
}

fn main() {
    let mut client = Client::new("ada".into());
    println!("ready");
    client.request("/inbox");
    client.request("/profile");
}

// The fake server.

static LOGINS: AtomicU32 = AtomicU32::new(0);

struct Connection(u32);

impl Connection {
    fn get(&self, path: &str) {
        println!("GET {path} on connection {}", self.0);
    }
}

fn log_in(user: &str) -> Connection {
    println!("logging in as {user}");
    Connection(LOGINS.fetch_add(1, Ordering::Relaxed) + 1)
}
