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
        let picture = match self.slot.take() {
            Some(picture) => picture,
            None => load()?,
        };
        Ok(self.slot.insert(picture))
    }
}

fn main() -> Result<()> {
    let mut layer = Layer { slot: None };
    println!("{}", layer.picture()?);
    println!("{}", layer.picture()?);
    Ok(())
}
