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

pub use stop::{is_in_rule, place};
pub use tokens::assigned_names;

use std::sync::Arc;

use crate::algorithm::{Algorithm, Coins, Custom, Factory, RuleSource};
use crate::error::{Error, Result};
use cache::CacheRule;
use program::{Kind, PREDICTED, WORK};
use servers::ServerRule;

/// Compiles `text` once, for every run of the algorithm.
pub fn compile(name: &str, text: &str, colour: u32) -> Result<Algorithm> {
    let program = parser::parse(name, text).map_err(|error| english::explain(text, error));
    let program = Arc::new(program.map_err(|error| error.at(place(name)))?);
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

pub fn check_name(name: &str) -> Result<()> {
    let (cause, remedy) = if name.trim().is_empty() {
        ("it has no name", "Give it one, such as mine")
    } else if name.chars().count() > limits::MAX_NAME {
        ("its name is over 40 characters", "Shorten it")
    } else if name.trim() != name || name.contains(|c: char| c == ',' || c.is_control()) {
        ("its name has a comma, a control character or a space at one end", "Take that out")
    } else if Algorithm::with_id(name).is_some() {
        ("a built-in algorithm has this name", "Give yours another, such as one that starts my-")
    } else {
        return Ok(());
    };
    Err(Error::new(cause, remedy))
}
