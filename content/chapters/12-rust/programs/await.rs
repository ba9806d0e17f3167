use std::future::Future;
use std::sync::Arc;
use std::task::{Context, Wake, Waker};

async fn log_in() -> String {
    println!("logging in");
    "token-1".into()
}

struct Client {
    token: Option<String>,
}

impl Client {
    async fn token(&mut self) -> &mut String {
        self.token.get_or_insert_with(|| log_in().await)
    }
}

fn main() {
    run(async {
        let mut client = Client { token: None };
        println!("{}", client.token().await);
        println!("{}", client.token().await);
    });
}

// Stands in for an async runtime. Nothing here has to wait.
fn run(work: impl Future) {
    struct Idle;
    impl Wake for Idle {
        fn wake(self: Arc<Self>) {}
    }
    let waker = Waker::from(Arc::new(Idle));
    let _ = Box::pin(work).as_mut().poll(&mut Context::from_waker(&waker));
}
