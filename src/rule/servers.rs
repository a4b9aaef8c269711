//! A rule as the strategy of k servers. A request takes O(k) time for each term, and as long as
//! WFA's if the rule reads `work`.

use std::sync::Arc;

use super::machine::{Failure, FailureKind, Row, Table};
use super::program::{DISTANCE, Program, TRAVELLED, WORK};
use super::reason::{self, Round};
use super::stop::Stop;
use crate::algorithm::{
    Compared, Memory, Move, ServerNote, ServerSetup, ServerStory, Strategy, Unsolvable, Variable,
};
use crate::error::Error;
use crate::offline::WorkFunction;
use crate::random::Coin;
use crate::space::{Distance, Length, Metric, Place, Total};

#[derive(Clone)]
pub struct ServerRule {
    chooser: Chooser,
    /// The work function and scratch space for its values, if the rule reads `work`.
    work: Option<(WorkFunction, Vec<Total>)>,
    served: usize,
    stop: Option<Box<Error>>,
}

#[derive(Clone)]
struct Chooser {
    program: Arc<Program>,
    table: Table,
    rows: Vec<Row>,
    /// For each server, unless the latest request was covered.
    compared: Vec<Compared>,
    coin: Coin,
    /// The server that the next choice must fall on, and then the chance that it had.
    forced: Option<(usize, f64)>,
}

impl ServerRule {
    pub fn new(program: &Arc<Program>, setup: ServerSetup) -> Self {
        let k = setup.start.len();
        let chooser = Chooser {
            program: Arc::clone(program),
            table: Table::new(program, k, k),
            rows: (0..k as Row).collect(),
            compared: Vec::with_capacity(k),
            coin: setup.coin,
            forced: None,
        };
        let work = program.reads(WORK).then(|| (WorkFunction::new(setup.start), vec![0; k]));
        Self { chooser, work, served: 0, stop: None }
    }
}

impl Chooser {
    /// `work` is empty unless the rule reads it.
    fn choose(&mut self, work: &[Total]) -> Result<usize, Failure> {
        let Self { program, table, rows, compared, coin, forced } = self;
        let least = work.iter().copied().min().unwrap_or(0);
        for (cell, value) in table.column(WORK).iter_mut().zip(work) {
            // Two of them differ by at most the distance between their servers.
            *cell = (value - least) as Length;
        }
        compared.resize(rows.len(), Compared::default());
        let choice = table.choose(program, rows, coin, &mut |key, rows, value| {
            for &row in rows {
                let (own, last) = (&mut compared[row as usize], value(row));
                let first = if key == 0 { last } else { own.first };
                *own = Compared { first, key, last, is_finalist: false };
            }
        })?;
        let finalists = &rows[..choice.finalists];
        finalists.iter().for_each(|&row| compared[row as usize].is_finalist = true);
        let mut server = choice.drawn.or(finalists.iter().copied().min()).unwrap_or(0) as usize;
        if let Some((forced, chance)) = forced {
            *chance = table.chance_of(program, rows, coin, *forced as Row)?;
            server = *forced;
        }
        if let Some(node) = program.reader(TRAVELLED) {
            let total = table[(TRAVELLED, server)].checked_add(table[(DISTANCE, server)]);
            table[(TRAVELLED, server)] =
                total.ok_or(Failure(FailureKind::OutOfRange, node, server as Row))?;
            let travelled = table.column(TRAVELLED);
            let least = travelled.iter().copied().min().unwrap_or(0);
            travelled.iter_mut().for_each(|own| *own -= least);
        }
        Ok(server)
    }
}

impl Strategy for ServerRule {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        let Self { chooser, work, served, stop } = self;
        *served += 1;
        chooser.compared.clear();
        let covering = servers.iter().position(|&server| server == request);
        let work = work.as_mut().filter(|_| stop.is_none());
        let mut pick = |work: &[Total]| {
            if covering.is_some() || stop.is_some() {
                return covering.unwrap_or(0);
            }
            for (cell, &server) in chooser.table.column(DISTANCE).iter_mut().zip(servers) {
                *cell = metric.distance(server, request);
            }
            chooser.choose(work).unwrap_or_else(|failure| {
                let Chooser { program, table, .. } = &chooser;
                let (point, server) = (metric.label(request), label(failure.2 as usize));
                let error = Stop::new(program, table, failure, *served).error(
                    program,
                    Some(&point),
                    &server,
                );
                *stop = Some(Box::new(error));
                0
            })
        };
        let server = match work {
            Some((work, values)) => work.advance(metric, request, values, pick),
            None => pick(&[]),
        };
        if covering.is_none() {
            moves.push(Move { server, to: request });
        }
    }

    fn serve_with(
        &mut self,
        metric: &Metric,
        servers: &[Place],
        request: Place,
        server: usize,
    ) -> Option<f64> {
        self.chooser.forced = Some((server, 0.0));
        self.serve(metric, servers, request, &mut Vec::new());
        self.chooser.forced.take().filter(|_| self.stop.is_none()).map(|(_, chance)| chance)
    }

    fn failure(&self) -> Option<Error> {
        self.stop.as_deref().cloned()
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        let Chooser { program, table, rows, .. } = &self.chooser;
        // A draw leaves no tie for the servers' numbers to break.
        if program.coin_key().is_some() {
            memory.servers_are_alike();
        }
        if program.reads(TRAVELLED) {
            (0..rows.len())
                .for_each(|server| memory.server(server, table[(TRAVELLED, server)].into()));
        }
        if self.work.is_some() {
            memory.work_function();
        }
        Ok(())
    }

    fn variable(&self, _: usize) -> Option<Variable> {
        let program = &self.chooser.program;
        let remedy = match program.reads(DISTANCE) {
            true => String::new(),
            false => "Choose by travelled + distance, which keeps the totals close".to_owned(),
        };
        let name = format!("“travelled” on line {}", program.line_at(program.choice.start));
        Some(Variable { name, remedy })
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        self.chooser.compared.get(server).copied().map(ServerNote::Compared)
    }
}

fn label(server: usize) -> String {
    format!("server {}", server + 1)
}

/// Names the first key and the one that decided, as any between them left a tie.
pub fn explain(program: &Program, story: &ServerStory) -> String {
    story.sentence(|chosen| {
        let mut rounds: Vec<Round> = vec![(0, Vec::new())];
        if let Some(&ServerNote::Compared(Compared { key: key @ 1.., .. })) =
            story.notes.get(chosen)
        {
            rounds.push((key, Vec::new()));
        }
        for (server, note) in story.notes.iter().enumerate() {
            let ServerNote::Compared(own) = note else { continue };
            for (key, values) in &mut rounds {
                match *key {
                    0 => values.push((server, own.first)),
                    key if key == own.key => values.push((server, own.last)),
                    _ => {}
                }
            }
        }
        format!("it has {}", reason::why(program, &rounds, chosen, &label, "the lowest-numbered"))
    })
}
