use std::io;
use std::ops::Range;

pub struct Layer {
    path: &'static str,
    span: Range<i32>,
    slot: Option<Picture>,
}

impl Layer {
    pub fn picture(&mut self) -> io::Result<&mut Picture> {
        // On a failure, `?` returns and the slot stays empty.
        match &mut self.slot {
            Some(picture) => Ok(picture),
            empty => Ok(empty.insert(load(self.path)?)),
        }
    }
}

fn render(layers: &mut [Layer], left: i32) {
    let shows = |x: &Range<i32>| x.start < left + 100 && x.end > left;
    for layer in layers.iter_mut().filter(|it| shows(&it.span)) {
        match layer.picture() {
            Ok(picture) => println!("drawing {}", picture.path),
            Err(_) => println!("leaving out {}", layer.path),
        }
    }
}

fn main() {
    let mut layers = SCENE.map(|(path, span)| Layer {
        path,
        span,
        slot: None,
    });
    render(&mut layers, 50);
}

// The fake canvas, with tree.png missing from its disk.

const SCENE: [(&str, Range<i32>); 4] = [
    ("house.png", 8..50),
    ("tree.png", 48..94),
    ("boat.png", 108..146),
    ("tower.png", 150..198),
];

pub struct Picture {
    path: &'static str,
}

fn load(path: &'static str) -> io::Result<Picture> {
    println!("loading {path}");
    match path {
        "tree.png" => Err(io::ErrorKind::NotFound.into()),
        _ => Ok(Picture { path }),
    }
}
