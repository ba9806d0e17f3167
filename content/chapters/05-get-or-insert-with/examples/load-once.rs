fn load_words() -> Vec<&'static str> {
    println!("loading the dictionary");
    vec!["apple", "lemon", "orange"]
}

fn main() {
    let mut dictionary = None;

    let mut check = |word| {
        let words = dictionary.get_or_insert_with(load_words);
        let known = words.contains(&word);
        println!(
            "{word} is {}",
            if known { "right" } else { "wrong" }
        );
    };

    println!("ready");
    check("apple");
    check("lemmon");
    check("orange");
}
