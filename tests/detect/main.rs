//! Detection, through every driver.

#![cfg(feature = "std")]

#[cfg(feature = "async")]
mod asynchronous;
mod bounded;
mod build;
mod cases;
mod catalogue;
mod collisions;
mod compound_files;
mod contracts;
mod custom;
mod drivers;
mod every_fixture;
mod failing;
#[path = "../support/fixtures.rs"]
mod fixtures;
mod large;
mod legal_prefixes;
mod manual;
mod media_containers;
mod noise;
mod packages;
mod prose;
mod source;
mod text_formats;
mod text_or_binary;
mod trie;
#[cfg(feature = "async")]
#[path = "../support/waiting.rs"]
mod waiting;

use std::sync::LazyLock;

static FIXTURES: LazyLock<Vec<fixtures::Fixture>> = LazyLock::new(fixtures::all);
