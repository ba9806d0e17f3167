struct Report {
    title: Option<String>,
}

impl Report {
    fn title(&self) -> &str {
        self.title.get_or_insert_with(|| "Untitled".into())
    }
}

fn main() {
    let report = Report { title: None };
    println!("{}", report.title());
}
