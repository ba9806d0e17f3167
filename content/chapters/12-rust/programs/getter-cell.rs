use std::cell::OnceCell;

struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

struct Client {
    name: String,
    connection: OnceCell<Connection>,
}

impl Client {
    fn connection(&self) -> &Connection {
        self.connection.get_or_init(|| Connection)
    }

    fn show_profile(&self) {
        self.connection().get(&self.name);
    }
}

fn main() {
    let client = Client {
        name: "ada".into(),
        connection: OnceCell::new(),
    };
    client.show_profile();
}
