fn fetch_rate(market_rate: u32) -> u32 {
    println!("fetching the rate");
    market_rate
}

fn main() {
    let mut market_rate = 2;
    let mut rate = None;

    println!("{}", rate.get_or_insert_with(|| fetch_rate(market_rate)));

    market_rate = 3;
    rate.take();

    println!("{}", rate.get_or_insert_with(|| fetch_rate(market_rate)));
}
