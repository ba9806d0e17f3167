struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

struct Client {
    name: String,
    connection: Connection,
}

impl Client {
    fn connect(name: &str) -> Self {
        Self {
            name: name.into(),
            connection: Connection,
        }
    }

    fn show_profile(&self) {
        self.connection.get(&self.name);
    }
}

fn main() {
    Client::connect("ada").show_profile();
}
