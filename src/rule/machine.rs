//! The interpreter. It keeps a table with a row for each slot or server and a column for each
//! name, and works out each term for all the rows at once, in spare columns of the same table.
//! So a term is dispatched once a request and not once a slot, and nothing is allocated.

use std::cell::Cell;
use std::ops::{Index, IndexMut};

use super::arithmetic::{Function, compare, divide, in_range, multiply};
use super::program::{Assignment, Column, K, Key, NodeId, Program, Term};
use crate::random::Coin;
use crate::space::{Length, UNIT};

pub type Row = u32;

#[derive(Clone)]
pub struct Table {
    /// The names' columns, then the spare ones, then the program's numbers.
    cells: Vec<Length>,
    rows: usize,
    /// The row that `victim.` reads.
    pub victim: usize,
}

/// Where a term's values are: a column, or one cell that stands for every row.
#[derive(Clone, Copy)]
struct Values {
    first: usize,
    mask: Row,
}

impl Values {
    #[inline]
    fn cell(self, row: Row) -> usize {
        self.first + (row & self.mask) as usize
    }
}

#[derive(Clone, Copy)]
pub enum FailureKind {
    DivisionByZero,
    OutOfRange,
    NegativeChance(Length),
    NoChance,
}

/// What went wrong in which term, and for which row.
#[derive(Clone, Copy)]
pub struct Failure(pub FailureKind, pub NodeId, pub Row);

/// Is called for each key with its index, the rows still tied, and its value for a row.
pub type Watch<'a> = &'a mut dyn FnMut(usize, &[Row], &dyn Fn(Row) -> Length);

/// The outcome of the `evict` or `move` line.
pub struct Choice {
    /// How many rows are still tied, or had a chance. They have been moved to the front.
    pub finalists: usize,
    /// The coin's choice among them, if it was tossed.
    pub drawn: Option<Row>,
}

impl Index<(Column, usize)> for Table {
    type Output = Length;

    #[inline]
    fn index(&self, (column, row): (Column, usize)) -> &Length {
        &self.cells[column * self.rows + row]
    }
}

impl IndexMut<(Column, usize)> for Table {
    #[inline]
    fn index_mut(&mut self, (column, row): (Column, usize)) -> &mut Length {
        &mut self.cells[column * self.rows + row]
    }
}

impl Table {
    pub fn new(program: &Program, rows: usize, k: usize) -> Self {
        let spare = program.nodes.iter().map(|node| node.spare_columns).max().unwrap_or(0);
        let mut cells = vec![0; (program.names.len() + spare) * rows];
        cells.extend_from_slice(&program.numbers);
        let mut table = Self { cells, rows, victim: 0 };
        table.column(K).fill(k as Length * UNIT);
        table
    }

    pub fn column(&mut self, column: Column) -> &mut [Length] {
        &mut self.cells[column * self.rows..][..self.rows]
    }

    /// Runs the assignments in order on each of `rows`, which it may reorder.
    pub fn assign(
        &mut self,
        program: &Program,
        assignments: &[Assignment],
        rows: &mut [Row],
    ) -> Result<(), Failure> {
        for &Assignment { to, value } in assignments {
            let values = self.evaluate(program, value, rows, program.names.len())?;
            self.copy(values, to, rows);
        }
        Ok(())
    }

    /// Narrows `rows` by each key in turn, until one is left.
    pub fn choose(
        &mut self,
        program: &Program,
        mut rows: &mut [Row],
        coin: &mut Coin,
        watch: Watch,
    ) -> Result<Choice, Failure> {
        for (index, &key) in program.keys.iter().enumerate() {
            let (Key::Least(node) | Key::Most(node) | Key::Random(Some(node))) = key else {
                watch(index, rows, &|_| UNIT);
                let drawn = Some(rows[coin.below(rows.len() as u32) as usize]);
                return Ok(Choice { finalists: rows.len(), drawn });
            };
            let values = self.evaluate(program, node, rows, program.names.len())?;
            let value = |row: Row| self.cells[values.cell(row)];
            watch(index, rows, &value);
            if matches!(key, Key::Random(_)) {
                return draw(node, rows, &value, coin);
            }
            // Turning every bit over reverses the order.
            let flip = -Length::from(matches!(key, Key::Most(_)));
            let best = rows.iter().fold(Length::MAX, |best, &row| best.min(value(row) ^ flip));
            let tied = partition(rows, |row| value(row) ^ flip == best);
            rows = &mut rows[..tied];
            if tied == 1 {
                break;
            }
        }
        Ok(Choice { finalists: rows.len(), drawn: None })
    }

    /// The chance that a rule which ends in a draw picks `row` from `rows`.
    pub fn chance_of(
        &mut self,
        program: &Program,
        rows: &mut [Row],
        coin: &mut Coin,
        row: Row,
    ) -> Result<f64, Failure> {
        let mut share = 0.0;
        let choice = self.choose(program, rows, coin, &mut |_, rows, value| {
            share = value(row) as f64 / rows.iter().map(|&row| value(row) as f64).sum::<f64>();
        })?;
        Ok(match choice.drawn {
            _ if !rows[..choice.finalists].contains(&row) => 0.0,
            Some(_) => share,
            None => 1.0,
        })
    }

    /// Works out `node` for `rows` alone, using the columns from `spare` on.
    fn evaluate(
        &mut self,
        program: &Program,
        node: NodeId,
        rows: &mut [Row],
        spare: Column,
    ) -> Result<Values, Failure> {
        let column = |column: Column, rows: usize| Values { first: column * rows, mask: Row::MAX };
        let one_cell = |first| Ok(Values { first, mask: 0 });
        match program.nodes[node].term {
            Term::Number(index) => {
                return one_cell(self.cells.len() - program.numbers.len() + index);
            }
            Term::Read(read) => return Ok(column(read, self.rows)),
            Term::ReadVictim(read) => return one_cell(read * self.rows + self.victim),
            Term::Apply(function, left, right) => {
                let a = self.evaluate(program, left, rows, spare)?;
                let b = match left == right {
                    true => a,
                    false => self.evaluate(program, right, rows, spare + 1)?,
                };
                if let Some(row) = self.apply(function, [a, b, column(spare, self.rows)], rows) {
                    let by_zero = function == Function::Divide && self.cells[b.cell(row)] == 0;
                    let kind =
                        if by_zero { FailureKind::DivisionByZero } else { FailureKind::OutOfRange };
                    return Err(Failure(kind, node, row));
                }
            }
            // Each branch sees only its own rows, so a guarded division cannot fail.
            Term::If(test, yes, no) => {
                let test = self.evaluate(program, test, rows, spare)?;
                let passed = partition(rows, |row| self.cells[test.cell(row)] != 0);
                let (passed, failed) = rows.split_at_mut(passed);
                for (branch, rows) in [(yes, passed), (no, failed)] {
                    let values = self.evaluate(program, branch, rows, spare)?;
                    self.copy(values, spare, rows);
                }
            }
        }
        Ok(column(spare, self.rows))
    }

    /// Returns the first row for which the function has no value.
    fn apply(&mut self, function: Function, places: [Values; 3], rows: &[Row]) -> Option<Row> {
        let pass =
            Pass { cells: Cell::from_mut(&mut self.cells[..]).as_slice_of_cells(), places, rows };
        match function {
            Function::Add => pass.run(|a, b| in_range(a.checked_add(b)?)),
            Function::Subtract => pass.run(|a, b| in_range(a.checked_sub(b)?)),
            Function::Multiply => pass.run(memoised(multiply)),
            Function::Divide => pass.run(memoised(divide)),
            Function::Min => pass.run(|a, b| Some(a.min(b))),
            Function::Max => pass.run(|a, b| Some(a.max(b))),
            Function::Abs => pass.run(|a, _| a.checked_abs()),
            Function::Negate => pass.run(|a, _| a.checked_neg()),
            Function::Floor => pass.run(memoised(|a, _| a.checked_sub(a.rem_euclid(UNIT)))),
            Function::Compare(accepted) => pass.run(|a, b| Some(compare(accepted, a, b))),
        }
    }

    fn copy(&mut self, values: Values, to: Column, rows: &[Row]) {
        let (first, cells) = (to * self.rows, &mut self.cells[..]);
        for &row in rows {
            cells[first + row as usize] = cells[values.cell(row)];
        }
    }
}

/// One function over some rows: its two arguments, and where its values go.
struct Pass<'a> {
    cells: &'a [Cell<Length>],
    places: [Values; 3],
    rows: &'a [Row],
}

impl Pass<'_> {
    #[inline]
    fn run(self, mut function: impl FnMut(Length, Length) -> Option<Length>) -> Option<Row> {
        let Self { cells, places: [a, b, out], rows } = self;
        for &row in rows {
            let Some(value) = function(cells[a.cell(row)].get(), cells[b.cell(row)].get()) else {
                return Some(row);
            };
            cells[out.first + row as usize].set(value);
        }
        None
    }
}

/// Remembers a slow function's latest result. Variables take few values, so rows often repeat.
#[inline]
fn memoised(
    function: impl Fn(Length, Length) -> Option<Length>,
) -> impl FnMut(Length, Length) -> Option<Length> {
    let mut last = ((0, UNIT), function(0, UNIT));
    move |a, b| {
        if last.0 != (a, b) {
            last = ((a, b), function(a, b));
        }
        last.1
    }
}

/// Moves the rows that pass to the front, and counts them. It has no branch to mispredict.
#[inline]
fn partition(rows: &mut [Row], passes: impl Fn(Row) -> bool) -> usize {
    let mut passed = 0;
    for index in 0..rows.len() {
        let step = usize::from(passes(rows[index]));
        rows.swap(index, passed);
        passed += step;
    }
    passed
}

fn draw(
    node: NodeId,
    rows: &mut [Row],
    chance: &impl Fn(Row) -> Length,
    coin: &mut Coin,
) -> Result<Choice, Failure> {
    if let Some(&row) = rows.iter().find(|&&row| chance(row) < 0) {
        return Err(Failure(FailureKind::NegativeChance(chance(row)), node, row));
    }
    let finalists = partition(rows, |row| chance(row) > 0);
    let Some((&last, others)) = rows[..finalists].split_last() else {
        return Err(Failure(FailureKind::NoChance, node, rows[0]));
    };
    let total: f64 = rows[..finalists].iter().map(|&row| chance(row) as f64).sum();
    let mut left = coin.fraction() * total;
    let drawn = others.iter().copied().find(|&row| {
        left -= chance(row) as f64;
        left < 0.0
    });
    Ok(Choice { finalists, drawn: drawn.or(Some(last)) })
}
