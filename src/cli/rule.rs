//! `--rule FILE`.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::input;
use crate::document::json;
use crate::document::rules::Rules;
use crate::error::{Error, Result};

/// More than any rule within the limit on its length, in any encoding.
const MOST_BYTES: u64 = 100_000;

/// Each file's rule, checked, under the file's name without its ending.
pub fn read(paths: &[PathBuf]) -> Result<Rules> {
    let mut rules = Rules::default();
    for path in paths {
        let placed = |error: Error| error.at(input::place(path));
        rules.0.push((name(path), text(input::open(path)?).map_err(placed)?));
        rules.compile(rules.0.len() - 1).map_err(placed)?;
    }
    Ok(rules)
}

fn name(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    if path == Path::new("-") { "rule".to_owned() } else { stem.into_owned() }
}

fn text(source: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    source.take(MOST_BYTES).read_to_end(&mut bytes).map_err(|error| input::unreadable(&error))?;
    let remedy = "Give a few lines of UTF-8 text, such as “evict most recency”";
    json::decode(bytes).map_err(|_| Error::new("it is not the text of a rule", remedy))
}
