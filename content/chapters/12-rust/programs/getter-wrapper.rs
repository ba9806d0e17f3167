struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

struct LazyConnection(Option<Connection>);

impl LazyConnection {
    fn open(&mut self) -> &Connection {
        self.0.get_or_insert_with(|| Connection)
    }
}

struct Client {
    name: String,
    connection: LazyConnection,
}

impl Client {
    fn show_profile(&mut self) {
        self.connection.open().get(&self.name);
    }
}

fn main() {
    let mut client = Client {
        name: "ada".into(),
        connection: LazyConnection(None),
    };
    client.show_profile();
}
