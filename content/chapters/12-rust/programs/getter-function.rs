struct Connection;

impl Connection {
    fn get(&self, name: &str) {
        println!("GET /users/{name}");
    }
}

fn open(slot: &mut Option<Connection>) -> &Connection {
    slot.get_or_insert_with(|| Connection)
}

struct Client {
    name: String,
    connection: Option<Connection>,
}

impl Client {
    fn show_profile(&mut self) {
        let Self { name, connection } = self;
        open(connection).get(name);
    }
}

fn main() {
    let mut client = Client {
        name: "ada".into(),
        connection: None,
    };
    client.show_profile();
}
