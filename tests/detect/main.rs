//! Detection, through every driver.

#![cfg(feature = "std")]

#[cfg(feature = "async")]
mod asynchronous;
mod build;
mod cases;
mod catalogue;
mod contracts;
mod custom;
mod drivers;
mod every_fixture;
mod failing;
#[path = "../support/fixtures.rs"]
mod fixtures;
mod source;
mod trie;

use std::sync::LazyLock;

static FIXTURES: LazyLock<Vec<fixtures::Fixture>> = LazyLock::new(fixtures::all);
