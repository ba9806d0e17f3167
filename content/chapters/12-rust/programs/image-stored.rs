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
    fn pixels(&mut self) -> &mut Vec<u8> {
        match &mut self.image {
            Image::Path(path) => {
                let mut pixels = load(path);
                self.image = Image::Loaded(pixels);
                &mut pixels
            }
            Image::Loaded(pixels) => pixels,
        }
    }
}

fn main() {
    let image = Image::Path("sky.png".into());
    println!("{:?}", Layer { image }.pixels());
}
