//! Linear programs, solved in floating point and then made exact.

use dashu_ratio::RBig;
use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::equations::{Linear, satisfy};
use super::fraction::float;

/// A smaller value from the floating-point solver is taken to be zero.
const ZERO: f64 = 1e-12;
/// A row is taken to hold with equality if its slack is this small a share of its terms.
const TIGHT: f64 = 1e-10;
/// Where the exact vertex is not found, values are rounded to this many parts of 1.
const ROUNDED_PARTS: i64 = 1 << 42;

struct Variable {
    cost: RBig,
    may_be_negative: bool,
}

struct Row {
    linear: Linear,
    /// Otherwise its left side is at most its right.
    is_equation: bool,
}

/// It minimises the sum of each variable times its cost.
#[derive(Default)]
pub struct Program {
    variables: Vec<Variable>,
    rows: Vec<Row>,
}

pub type Terms = Vec<(usize, RBig)>;

impl Program {
    /// Adds a variable that is at least 0, and returns its number.
    pub fn variable(&mut self, cost: i64) -> usize {
        self.variables.push(Variable { cost: cost.into(), may_be_negative: false });
        self.variables.len() - 1
    }

    pub fn equal(&mut self, terms: Terms, right: i64) {
        self.add_row(terms, right.into(), true);
    }

    /// Returns the row's number, which is that of its variable in the dual.
    pub fn at_most(&mut self, terms: Terms, right: i64) -> usize {
        self.add_row(terms, right.into(), false)
    }

    fn add_row(&mut self, terms: Terms, right: RBig, is_equation: bool) -> usize {
        let mut linear = Linear { terms: Default::default(), right };
        terms.into_iter().for_each(|(variable, coefficient)| linear.add(variable, coefficient));
        self.rows.push(Row { linear, is_equation });
        self.rows.len() - 1
    }

    /// The solver gives no dual values, so the dual is a program of its own.
    pub fn dual(&self) -> Self {
        let (mut dual, mut columns) = (Self::default(), vec![Terms::new(); self.variables.len()]);
        for (number, Row { linear, is_equation }) in self.rows.iter().enumerate() {
            dual.variables
                .push(Variable { cost: linear.right.clone(), may_be_negative: *is_equation });
            for (&variable, coefficient) in &linear.terms {
                columns[variable].push((number, -coefficient));
            }
        }
        for (column, variable) in columns.into_iter().zip(&self.variables) {
            dual.add_row(column, variable.cost.clone(), variable.may_be_negative);
        }
        dual
    }

    /// An optimal vertex, or None if the floating-point solver fails.
    pub fn solve(&self, max_work: u64) -> Option<Vec<RBig>> {
        self.vertex_at(&self.solve_in_floats()?, max_work)
    }

    /// If finding the vertex exactly fails or takes over `max_work`, the values are only rounded,
    /// and may break a row slightly.
    pub fn vertex_at(&self, floats: &[f64], max_work: u64) -> Option<Vec<RBig>> {
        let round = |&value: &f64| {
            let parts = RBig::try_from(libm::round(value * ROUNDED_PARTS as f64)).ok()?;
            Some(if value.abs() < ZERO { RBig::ZERO } else { parts / RBig::from(ROUNDED_PARTS) })
        };
        let rounded: Vec<RBig> = floats.iter().map(round).collect::<Option<_>>()?;
        let exact = satisfy(self.tight_rows(floats), rounded.clone(), max_work);
        Some(exact.filter(|exact| self.is_feasible(exact)).unwrap_or(rounded))
    }

    pub fn solve_in_floats(&self) -> Option<Vec<f64>> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let add = |variable: &Variable| {
            let least = if variable.may_be_negative { f64::NEG_INFINITY } else { 0.0 };
            problem.add_var(float(&variable.cost), (least, f64::INFINITY))
        };
        let variables: Vec<_> = self.variables.iter().map(add).collect();
        for Row { linear, is_equation } in &self.rows {
            let terms = linear.terms.iter().map(|(&number, own)| (variables[number], float(own)));
            let comparison = if *is_equation { ComparisonOp::Eq } else { ComparisonOp::Le };
            problem.add_constraint(terms, comparison, float(&linear.right));
        }
        let solution = problem.solve().ok()?.into_solution().ok()?;
        Some(variables.into_iter().map(|variable| solution.var_value(variable)).collect())
    }

    /// The equations that pin down the vertex at `floats`, in its variables that are not zero.
    fn tight_rows(&self, floats: &[f64]) -> Vec<Linear> {
        let is_tight = |Row { linear, is_equation }: &&Row| {
            let terms = || linear.terms.iter().map(|(&number, own)| float(own) * floats[number]);
            let slack = float(&linear.right) - terms().sum::<f64>();
            *is_equation || slack < ZERO + TIGHT * terms().map(f64::abs).sum::<f64>()
        };
        let without_zeros = |row: &Row| {
            let mut linear = row.linear.clone();
            linear.terms.retain(|&number, _| floats[number].abs() >= ZERO);
            linear
        };
        self.rows.iter().filter(is_tight).map(without_zeros).collect()
    }

    fn is_feasible(&self, values: &[RBig]) -> bool {
        let holds = |Row { linear, is_equation }: &Row| {
            let left = linear.left(values);
            if *is_equation { left == linear.right } else { left <= linear.right }
        };
        let mut variables = self.variables.iter().zip(values);
        variables.all(|(variable, value)| variable.may_be_negative || *value >= RBig::ZERO)
            && self.rows.iter().all(holds)
    }
}
