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
    fn show_profile(&mut self) {
        let connection = self.connection.get_or_insert_with(|| Connection);
        connection.get(&self.name);
    }
}

fn main() {
    let mut client = Client {
        name: "ada".into(),
        connection: None,
    };
    client.show_profile();
}
