//! The results, as Markdown that also reads well on a terminal.

use std::path::Path;
use std::{array, fmt, fs};

use crate::race::Times;
use crate::{Result, chart};

const OPENING_MARK: &str = "<!-- results: written by cargo bench -->\n";
const CLOSING_MARK: &str = "<!-- end of results -->";

pub struct Row {
    pub work: String,
    pub peer: &'static str,
    ours: f64,
    theirs: f64,
    /// The ratio to reach. A row without one is there to inform.
    pub reach: Option<f64>,
}

impl Row {
    /// Sets peekwise, the first of `times`, beside whichever peer does best by `figure`.
    pub fn against_fastest(
        work: String,
        times: &[Times],
        figure: fn(&Times) -> f64,
        reach: Option<f64>,
    ) -> Self {
        let peers = times[1..].iter();
        let peer = peers.min_by(|a, b| figure(a).total_cmp(&figure(b))).expect("there is a peer");
        Self { work, peer: peer.name, ours: figure(&times[0]), theirs: figure(peer), reach }
    }

    pub fn ratio(&self) -> f64 {
        self.theirs / self.ours
    }

    pub fn is_met(&self) -> Option<bool> {
        self.reach.map(|reach| self.ratio() >= reach)
    }

    fn cells(&self) -> [String; 7] {
        [
            self.work.clone(),
            show_time(self.ours),
            self.peer.into(),
            show_time(self.theirs),
            format!("{:.2}x", self.ratio()),
            self.reach.map_or(String::new(), |reach| format!("{reach}x")),
            self.is_met().map_or("", |is_met| if is_met { "met" } else { "MISSED" }).into(),
        ]
    }
}

#[derive(Default)]
pub struct Report {
    pub rows: Vec<Row>,
    pub detectors: Vec<[String; 5]>,
    pub text_kinds: Vec<[String; 6]>,
    pub reads: Vec<[String; 6]>,
    pub notes: Vec<String>,
    pub wrong_answers: Vec<String>,
}

impl Report {
    /// Replaces the chart, and the marked part of the page.
    pub fn write_docs(&self) -> Result<()> {
        if self.reads.is_empty() {
            return Err("the docs are written only by a run with no filter".into());
        }
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/performance.md");
        let page = fs::read_to_string(&path)?;
        let ((before, _), (_, after)) = page
            .split_once(OPENING_MARK)
            .zip(page.split_once(CLOSING_MARK))
            .ok_or("docs/performance.md has lost the marks around its results")?;
        fs::write(&path, format!("{before}{OPENING_MARK}{self}{CLOSING_MARK}{after}"))?;
        Ok(fs::write(path.with_extension("svg"), chart::draw(&self.rows))?)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        table(
            f,
            "A ratio is the time of the fastest peer over that of peekwise.",
            ["work", "peekwise", "peer", "its time", "ratio", "reach", "result"],
            &self.rows.iter().map(Row::cells).collect::<Vec<_>>(),
        )?;
        self.notes.iter().try_for_each(|note| writeln!(f, "{note}\n"))?;
        table(
            f,
            "Each detector. A format that a peer does not know counts as not named.",
            ["set", "detector", "geometric mean", "slowest file", "named as labelled"],
            &self.detectors,
        )?;
        table(
            f,
            "Text or binary by kind of file: peekwise / content_inspector (files).",
            ["set", "ASCII", "UTF-8", "other text", "PDF", "other binary"],
            &self.text_kinds,
        )?;
        table(
            f,
            "One `detect_seek` with a 4 KiB ring: mean / most. The reach is one read for most files.",
            ["set", "files in one read", "reads", "seeks", "bytes read", "result"],
            &self.reads,
        )
    }
}

fn table<const N: usize>(
    f: &mut fmt::Formatter<'_>,
    caption: &str,
    headings: [&str; N],
    rows: &[[String; N]],
) -> fmt::Result {
    if rows.is_empty() {
        return Ok(());
    }
    let widths: [usize; N] = array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).fold(headings[column].len(), usize::max)
    });
    writeln!(f, "{caption}\n")?;
    for row in [headings.map(String::from), widths.map(|n| "-".repeat(n))].iter().chain(rows) {
        for (cell, width) in row.iter().zip(widths) {
            write!(f, "| {:width$} ", cell.replace('|', "\\|"))?;
        }
        writeln!(f, "|")?;
    }
    writeln!(f)
}

pub fn show_time(nanoseconds: f64) -> String {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (size, unit) =
        units.into_iter().find(|&(size, _)| nanoseconds >= size).unwrap_or((1.0, "ns"));
    let count = nanoseconds / size;
    let decimals = usize::from(count < 10.0) + usize::from(count < 100.0);
    format!("{count:.decimals$} {unit}")
}
