//! Rules: algorithms written as a few lines of text. docs/rules.md defines the language.

mod arithmetic;
mod cache;
mod english;
mod expression;
pub mod gallery;
pub mod limits;
mod machine;
mod parser;
mod program;
mod reason;
mod servers;
mod stop;
#[cfg(test)]
mod tests;
mod tokens;

pub use english::Mistake;
pub use stop::{is_in_rule, place};
pub use tokens::assigned_names;

use std::sync::Arc;

use crate::algorithm::{Algorithm, Coins, Custom, Factory, RuleSource};
use crate::error::{Error, Result};
use cache::CacheRule;
use program::{Kind, PREDICTED, Program, WEIGHT, WORK};
use servers::ServerRule;

/// `usual` is the kind of a text that has no `evict` or `move` line yet.
fn parse(name: &str, text: &str, usual: Kind) -> Result<Program, Box<Mistake>> {
    let kind = parser::kind_of(text).unwrap_or(usual);
    parser::parse(name, text, kind).map_err(|error| english::explain(text, kind, error).into())
}

/// The first mistake in a text that is being typed as a rule for caches, or else for servers.
pub fn mistake_in(text: &str, is_for_caches: bool) -> Option<Mistake> {
    let kind = if is_for_caches { Kind::Cache } else { Kind::Servers };
    let mut mistake = parse("", text, kind).err()?;
    mistake.mended.take_if(|mended| parse("", mended, kind).is_err());
    Some(*mistake)
}

/// Compiles `text` once, for every run of the algorithm.
pub fn compile(name: &str, text: &str, colour: u32) -> Result<Algorithm> {
    let program = parse(name, text, Kind::Cache);
    let program = Arc::new(program.map_err(|mistake| mistake.error.at(place(name)))?);
    let written = RuleSource {
        text: text.to_owned(),
        steps: program.steps(),
        reads_work: program.kind == Kind::Servers && program.reads(WORK),
        reads_predicted: program.kind == Kind::Cache && program.reads(PREDICTED),
    };
    let coins = if program.coin_key().is_some() { Coins::Sampled } else { Coins::None };
    let summary = format!("follows your rule, “{}”", &text[program.choice.clone()]);
    let factory = match program.kind {
        Kind::Cache => {
            Factory::Cache(Box::new(move |setup| Box::new(CacheRule::new(&program, setup))))
        }
        Kind::Servers => {
            let explained = Arc::clone(&program);
            Factory::Servers {
                new: Box::new(move |setup| Box::new(ServerRule::new(&program, setup))),
                explain: Box::new(move |story| servers::explain(&explained, story)),
            }
        }
    };
    let id = name.to_owned();
    Ok(Algorithm::custom(Custom { id, summary, colour, coins, factory, rule: Some(written) }))
}

/// Whether `algorithm` is a rule whose choices depend on the pages' weights.
pub fn reads_weight(algorithm: &Algorithm) -> bool {
    let program = algorithm.rule().and_then(|rule| parse("", &rule.text, Kind::Cache).ok());
    program.is_some_and(|program| program.kind == Kind::Cache && program.reads(WEIGHT))
}

pub fn check_name(name: &str) -> Result<()> {
    let (cause, remedy) = if name.trim().is_empty() {
        ("it has no name", "Give it one, such as mine")
    } else if name.chars().count() > limits::MAX_NAME {
        ("its name is over 40 characters", "Shorten it")
    } else if name.trim() != name || name.contains(|c: char| c == ',' || c.is_control()) {
        ("its name has a comma, a control character or a space at one end", "Take that out")
    } else if Algorithm::is_reserved(name) {
        ("a built-in algorithm has this name", "Give yours another, such as one that starts my-")
    } else {
        return Ok(());
    };
    Err(Error::new(cause, remedy))
}
