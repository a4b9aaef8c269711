//! The plot's numbers as a table: a row for each size and a column for each algorithm.

use yew::prelude::*;

use super::exact::{BEST_POSSIBLE, best_ratios, harmonic};
use crate::algorithm::Algorithm;
use crate::sweep::{Reference, Row, Sweep};
use crate::task::exact::Exact;
use crate::ui::parts::widgets::{algorithm_name, math};
use crate::wording::grouped;

const SHOWN_SIZES: usize = 256;

pub fn view(sweep: &Sweep, rows: &[Row], exact: &[Exact]) -> Html {
    let sizes = sweep.sizes();
    let references: Vec<_> = harmonic(exact).into_iter().chain(sweep.references()).collect();
    let online: Vec<_> = sweep.algorithms.iter().filter(|one| !one.is_opt()).collect();
    let best: Vec<_> = best_ratios(exact).collect();
    let line = |&(k, h): &(usize, usize)| {
        let x = if sweep.is_over_h() { h } else { k };
        let own: Vec<&Row> = rows.iter().filter(|row| (row.k, row.h) == (k, h)).collect();
        let measured = |algorithm: &&Algorithm| {
            cell(
                own.iter()
                    .find(|row| row.algorithm == algorithm.id())
                    .map(|row| (row.ratio, row.interval)),
            )
        };
        let bound = |curve: &Reference| {
            let point = curve.points.iter().find(|point| point.0 == x as f64);
            html! { <td class="muted">{ point.map_or_else(String::new, |point| format!("{:.3}", point.1)) }</td> }
        };
        let best_cell = (!best.is_empty()).then(|| {
            html! { <td>{ for best.iter().find(|&&(own, _)| own == k).map(|(_, ratio)| ratio.to_string()) }</td> }
        });
        html! {
            <tr><th scope="row">{ x }</th>{ for online.iter().map(measured) }{ for best_cell }{ for references.iter().map(bound) }</tr>
        }
    };
    let mut names = vec![Html::from(if sweep.is_over_h() { "h" } else { "k" })];
    names.extend(online.iter().map(|algorithm| algorithm_name(algorithm)));
    names.extend((!best.is_empty()).then(|| BEST_POSSIBLE.into()));
    names.extend(references.iter().map(|curve| math(curve.formula)));
    let foot = html! {
        <>
            { for sweep.above_bound(rows).map(|why| html! { <p class="hint">{ math(&why) }</p> }) }
            if sizes.len() > SHOWN_SIZES {
                <p class="hint">{ format!("These are the first {SHOWN_SIZES} of {} sizes. The CSV has them all.", grouped(sizes.len())) }</p>
            }
        </>
    };
    table(names, sizes.iter().take(SHOWN_SIZES).map(line).collect(), foot)
}

pub fn table(names: Vec<Html>, lines: Html, foot: Html) -> Html {
    html! {
        <section class="card">
            <div class="scrolls ratio-numbers" tabindex="0" role="region" aria-label="The numbers">
                <table>
                    <caption>{ "Ratios" }</caption>
                    <thead><tr>{ for names.into_iter().map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
                    <tbody>{ lines }</tbody>
                </table>
            </div>
            { foot }
        </section>
    }
}

/// A ratio, unless OPT pays nothing, and its interval.
type Figure = (Option<f64>, Option<(f64, f64)>);

pub fn cell(figure: Option<Figure>) -> Html {
    let (value, margin) = match figure {
        None => (String::new(), None),
        Some((None, _)) => ("OPT pays 0".to_owned(), None),
        Some((Some(ratio), interval)) => {
            (format!("{ratio:.3}"), interval.map(|(_, high)| high - ratio))
        }
    };
    let margin =
        margin.map(|margin| html! { <span class="hint">{ format!(" ± {margin:.3}") }</span> });
    html! { <td>{ value }{ for margin }</td> }
}
