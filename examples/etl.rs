//! Totals, enriches and filters CSV sales rows one at a time, with the csv crate over a
//! `PeekReader`. The rows are made as they are read, so the input is never whole in memory.

use std::convert::Infallible;
use std::error::Error;
use std::iter;

use itertools::Itertools;
use peekwise::PeekReader;
use peekwise::io::FromIter;

const ROWS: u64 = 30_000;
const LARGE_SALE_CENTS: u64 = 10_000;
const PRODUCTS: [(&str, u64); 3] = [("Kettle", 2499), ("Mug; large", 650), ("Café filter", 199)];

#[derive(Debug)]
struct Sale {
    department: &'static str,
    total_cents: u64,
}

/// The export of a European spreadsheet: a byte-order mark, semicolons and CRLF.
fn export() -> impl Iterator<Item = Result<String, Infallible>> {
    let rows = (0..ROWS).map(|row| {
        let (product, cents) = PRODUCTS[row as usize % PRODUCTS.len()];
        format!("\"{product}\";{};{cents}\r\n", row % 20 + 1)
    });
    iter::once("\u{FEFF}product;quantity;cents\r\n".to_owned()).chain(rows).map(Ok)
}

fn enrich(row: csv::Result<csv::StringRecord>) -> Result<Sale, Box<dyn Error>> {
    let row = row?;
    let (product, quantity, cents) = row.iter().collect_tuple().ok_or("a row needs 3 fields")?;
    let department = if product == "Kettle" { "appliances" } else { "tableware" };
    Ok(Sale { department, total_cents: quantity.parse::<u64>()? * cents.parse::<u64>()? })
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut reader = PeekReader::new(FromIter::new(export()), [0; 4096]);

    // Peeking picks the dialect, and the csv crate still gets every byte.
    let header = reader.peek(256)?.iter().take_while(|&&byte| byte != b'\n');
    let delimiter = header.copied().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let mut table = csv::ReaderBuilder::new().delimiter(delimiter).from_reader(reader);
    assert_eq!(table.headers()?, vec!["product", "quantity", "cents"]);

    let large = table.records().map(enrich).filter_ok(|sale| sale.total_cents >= LARGE_SALE_CENTS);
    let totals = large.process_results(|sales| {
        sales.map(|sale| (sale.department, sale.total_cents)).into_grouping_map().sum()
    })?;
    for (department, cents) in totals.iter().sorted() {
        println!("{department}: {}.{:02} in large sales", cents / 100, cents % 100);
    }

    // Every 60 rows hold each product in each quantity once. A sale is large from 5 kettles or
    // 16 mugs up, and never for filters.
    assert_eq!(totals["appliances"], ROWS / 60 * 2499 * (5..=20).sum::<u64>());
    assert_eq!(totals["tableware"], ROWS / 60 * 650 * (16..=20).sum::<u64>());
    Ok(())
}
