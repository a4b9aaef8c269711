//! A flag for each of the algorithms' options.

use clap::{Arg, ArgMatches, Command};

use crate::algorithm::{OPTIONS, OptionDefinition, OptionKind, Options, REGISTRY};
use crate::document::options::{OptionsDraft, written};
use crate::error::Result;

pub struct Arguments(OptionsDraft);

impl Arguments {
    /// A mistake is refused, whichever algorithms are to run.
    pub fn draft(&self) -> Result<OptionsDraft> {
        self.0.over(Options::default(), REGISTRY.iter().copied())?;
        Ok(self.0.clone())
    }
}

fn flag(option: &OptionDefinition) -> Arg {
    let (name, values) = match option.kind {
        OptionKind::Switch(_) => ("BOOL", "true or false".to_owned()),
        OptionKind::Fraction(_, [low, high]) => ("0..1", format!("from 0 ({low}) to 1 ({high})")),
    };
    let (label, default) = (option.label, written(option, Options::default()));
    Arg::new(option.key)
        .long(option.key.replace('_', "-"))
        .value_name(name)
        .help(format!("{label}, for {}: {values} [default: {default}]", option.algorithm))
}

impl clap::Args for Arguments {
    fn augment_args(command: Command) -> Command {
        command.args(OPTIONS.iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Arguments {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |option: &OptionDefinition| matches.get_one::<String>(option.key).cloned();
        Ok(Self(OptionsDraft::gather(|option| given(option).unwrap_or_default())))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|updated| *self = updated)
    }
}
