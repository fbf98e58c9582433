//! Reads a paged HTTP service ahead of need, retries a failed page, and processes the items
//! concurrently.

mod support;

use std::error::Error;
use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use futures_util::{StreamExt, TryStreamExt};
use peekwise::sequence::{AsyncPages, Page};
use support::Message;

const PAGES: u64 = 10;
const PAGE_SIZE: u64 = 8;
const EMPTY_PAGE: u64 = 3;
const PAGE_THAT_FAILS_ONCE: u64 = 5;
const MOST_RETRIES: u32 = 3;

fn orders_on(page: u64) -> Vec<u64> {
    (page * PAGE_SIZE..(page + 1) * PAGE_SIZE).filter(|_| page != EMPTY_PAGE).collect()
}

fn start_service() -> io::Result<SocketAddr> {
    let mut failed = false;
    support::serve(move |request| {
        let Some(Ok(page)) = request.target().strip_prefix("/orders?page=").map(str::parse) else {
            return Message::response("404 Not Found");
        };
        if page == PAGE_THAT_FAILS_ONCE && !std::mem::replace(&mut failed, true) {
            return Message::response("503 Service Unavailable");
        }
        let response = Message::response("200 OK").with_body(format!("{:?}", orders_on(page)));
        match page + 1 {
            PAGES => response,
            next => response.with_header("Next-Page", format_args!("/orders?page={next}")),
        }
    })
}

async fn fetch(service: SocketAddr, target: String) -> io::Result<Page<Vec<u64>, String>> {
    let request = Message::request("GET", &target);
    let response = tokio::task::spawn_blocking(move || request.send(service)).await??;
    if response.status() != 200 {
        return Err(io::Error::other(format!("{target} gave status {}", response.status())));
    }
    let next = response.header("Next-Page").map(String::from);
    Ok(Page { items: serde_json::from_slice(&response.body)?, next })
}

async fn process(order: u64) -> io::Result<u64> {
    tokio::time::sleep(Duration::from_millis(order % 5)).await;
    Ok(order)
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let service = start_service()?;
    let pages = AsyncPages::new("/orders?page=0".to_owned(), move |target| fetch(service, target));
    let (pages, fetching) = pages.read_ahead(2);
    tokio::spawn(fetching);

    // Reading on after an error fetches the same page again, so dropping the error is a retry.
    let mut retries = 0;
    let orders = pages.into_items().into_stream().filter(|order| {
        let retry = order.is_err() && retries < MOST_RETRIES;
        retries += u32::from(retry);
        std::future::ready(!retry)
    });
    let processed: Vec<u64> = orders.map_ok(process).try_buffered(8).try_collect().await?;

    println!("processed {} orders from {PAGES} pages, with {retries} retry", processed.len());
    assert_eq!(processed, (0..PAGES).flat_map(orders_on).collect::<Vec<_>>());
    assert_eq!(retries, 1);
    Ok(())
}
