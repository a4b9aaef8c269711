//! A sweep's ratios over the curves that theory gives.

use super::{Axis, Chart, Point, Scale, Series, levels};
use crate::space::number;
use crate::sweep::{Against, Row, Sweep};
use crate::wording::counted;

/// The measured series come last, one for each online algorithm in turn.
pub fn ratio_chart(sweep: &Sweep, rows: &[Row], scale: Scale) -> Chart {
    let over_h = sweep.is_over_h();
    let point_at = |row: &Row, x: f64| {
        let note =
            format!("cost {}, OPT {}", number::rounded(row.cost), number::rounded(row.opt_cost));
        Some(Point { interval: row.interval, note, ..Point::new(x, row.ratio?) })
    };
    let point = |row: &Row| point_at(row, if over_h { row.h } else { row.k } as f64);
    let references = sweep.references().into_iter();
    let mut series: Vec<_> =
        references.map(|curve| Series::reference(curve.formula, curve.points)).collect();
    for algorithm in sweep.algorithms.iter().filter(|algorithm| !algorithm.is_opt()) {
        let own = rows.iter().filter(|row| row.algorithm == algorithm.id());
        series.push(Series::of(algorithm, own.filter_map(point).collect()));
    }
    let has_levels = sweep.against != Against::Size;
    if has_levels {
        series = levels::series(sweep, rows, &point_at);
    }
    let (unit, against) = (
        if sweep.space().is_cache() { "frames" } else { "servers" },
        match sweep.hs[..] {
            _ if has_levels => {
                let h = sweep.hs.first().map(|h| format!(" and h = {h}")).unwrap_or_default();
                format!("{}, with k = {}{h}", levels::level_name(sweep), sweep.largest_k())
            }
            _ if over_h => format!("h, with k = {}", sweep.largest_k()),
            [h] => format!("k, with h = {h}"),
            _ => "k".to_owned(),
        },
    );
    let sizes = if over_h { &sweep.hs } else { &sweep.ks };
    // A list such as 4,16,64 is meant to be read on a logarithmic axis.
    let is_geometric = sizes.len() > 2 && sizes.windows(2).all(|pair| pair[1] >= 2 * pair[0]);
    let x_label = if over_h { format!("OPT’s {unit}, h") } else { format!("{unit}, k") };
    let y = match scale {
        Scale::Log => Axis::new("cost / OPT (log scale)", scale).including(1.0),
        Scale::Linear => Axis::new("cost / OPT", scale).including(0.0),
    };
    Chart {
        title: format!(
            "Ratio against {against}: {}, {}, {}",
            sweep.space().name().to_ascii_lowercase(),
            sweep.workload().map_or("your sequence", |workload| workload.id()),
            counted(sweep.length(), "request"),
        ),
        x: match has_levels {
            true => Axis::new(levels::level_name(sweep), Scale::Linear),
            false => Axis::whole(&x_label, if is_geometric { Scale::Log } else { Scale::Linear }),
        },
        y: Axis { places: Some(3), ..y },
        series,
    }
}
