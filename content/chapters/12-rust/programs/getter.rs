struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

struct Client {
    name: String,
    connection: Option<Connection>,
}

impl Client {
    fn connection(&mut self) -> &Connection {
        self.connection.get_or_insert_with(|| Connection)
    }

    fn show_profile(&mut self) {
        self.connection().get(&self.name);
    }
}

fn main() {
    let mut client = Client {
        name: "ada".into(),
        connection: None,
    };
    client.show_profile();
}
