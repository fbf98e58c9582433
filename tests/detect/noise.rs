//! Random bytes have no format.

use crate::build::noise;
use peekwise::detect;

#[test]
fn at_most_ten_of_a_million_random_buffers_are_named() {
    // Overlapping windows are as good as separate buffers, since no two start alike.
    let bytes = noise(2024, 1_000_000 + 4095);
    let named: Vec<_> = bytes.windows(4096).filter_map(|buffer| detect(buffer).format()).collect();
    println!("named: {named:?}");
    assert!(named.len() <= 10, "{named:?}");
}
