enum Image {
    Path(String),
    Loaded(Vec<u8>),
}

fn load(path: &str) -> Vec<u8> {
    println!("loading {path}");
    vec![0; 3]
}

impl Image {
    fn get(&mut self) -> &mut Vec<u8> {
        if let Image::Path(path) = self {
            *self = Image::Loaded(load(path));
        }
        match self {
            Image::Loaded(pixels) => pixels,
            Image::Path(_) => unreachable!("loaded just above"),
        }
    }
}

fn main() {
    let mut image = Image::Path("sky.png".into());
    image.get()[0] = 255;
    println!("{:?}", image.get());
}
