use std::io::Result;

fn load() -> Result<String> {
    println!("loading");
    Ok("pixels".into())
}

struct Layer {
    slot: Option<String>,
}

impl Layer {
    fn picture(&mut self) -> Result<&mut String> {
        Ok(self.slot.get_or_insert_with(|| load()?))
    }
}

fn main() -> Result<()> {
    let mut layer = Layer { slot: None };
    println!("{}", layer.picture()?);
    println!("{}", layer.picture()?);
    Ok(())
}
