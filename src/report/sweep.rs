//! The results of a sweep, as a table.

use super::table::{Cell, Table};
use crate::sweep::Row;

/// A sweep's rows. `h` is given where it ever differs from k, and intervals where there is sampling.
pub fn sweep_table(rows: &[Row]) -> Table {
    let shows_h = rows.iter().any(|row| row.h != row.k);
    let cells = |row: &Row| {
        let given = |value: Option<f64>| value.map_or(Cell::Absent, Cell::Real);
        vec![
            row.k.into(),
            row.algorithm.as_str().into(),
            row.cost.into(),
            row.faults.into(),
            row.ratio.into(),
            given(row.interval.map(|(low, _)| low)),
            given(row.interval.map(|(_, high)| high)),
            row.opt_cost.into(),
            given((row.trials > 1).then_some(row.trials.into())),
        ]
    };
    let columns = [
        "k",
        "algorithm",
        "cost",
        "faults",
        "ratio",
        "ratio_low",
        "ratio_high",
        "opt_cost",
        "trials",
    ];
    let mut table = Table::new(&columns, rows.iter().map(cells).collect());
    if shows_h {
        table.columns.insert(1, "h".to_owned());
        table.rows.iter_mut().zip(rows).for_each(|(cells, row)| cells.insert(1, row.h.into()));
    }
    if rows.iter().any(|row| row.level.is_some()) {
        table.columns.splice(1..1, ["predictor", "lambda"].map(str::to_owned));
        for (cells, level) in table.rows.iter_mut().zip(rows.iter().filter_map(|row| row.level)) {
            let predictor = level.predictor.to_string().as_str().into();
            cells.splice(1..1, [predictor, Cell::Exact(level.lambda.into())]);
        }
    }
    table
}
