#[derive(Default)]
struct Page {
    width: Option<u32>,
    height: Option<u32>,
}

fn main() {
    let page = &mut Page::default();

    let height = page
        .height
        .get_or_insert_with(|| *page.width.get_or_insert(40) * 2);

    println!("{height}");
}
