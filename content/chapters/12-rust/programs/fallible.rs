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
        if let Some(picture) = &mut self.slot {
            return Ok(picture);
        }
        Ok(self.slot.insert(load()?))
    }
}

fn main() -> Result<()> {
    let mut layer = Layer { slot: None };
    println!("{}", layer.picture()?);
    println!("{}", layer.picture()?);
    Ok(())
}
