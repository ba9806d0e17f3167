use std::cell::LazyCell;

struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

struct Client {
    name: String,
    connection: LazyCell<Connection>,
}

impl Client {
    fn show_profile(&self) {
        self.connection.get(&self.name);
    }
}

fn main() {
    let client = Client {
        name: "ada".into(),
        connection: LazyCell::new(|| Connection),
    };
    client.show_profile();
}
