enum Image {
    Path(String),
    Loaded(Vec<u8>),
}

fn load(path: &str) -> Vec<u8> {
    println!("loading {path}");
    vec![0; 3]
}

struct Layer {
    image: Image,
}

impl Layer {
    fn pixels(&mut self) -> Vec<u8> {
        match &self.image {
            Image::Path(path) => load(&path),
            Image::Loaded(pixels) => pixels,
        }
    }
}

fn main() {
    let image = Image::Path("sky.png".into());
    println!("{:?}", Layer { image }.pixels());
}
