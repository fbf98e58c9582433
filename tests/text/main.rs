//! Text or binary: names, content, readers and the whole-stream checker.

mod checker;
mod content;
mod inputs;
mod names;
mod readers;
