//! "Yao's principle" beyond paging: the chain that proves the lower bound, and algorithms against it.

use std::rc::Rc;

use yew::prelude::*;

use super::best::ratio_figure;
use super::work::{use_best, use_work};
use super::{ModeProps, chain_picture};
use crate::algorithm::Algorithm;
use crate::best::BestRatio;
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::space::number::rounded;
use crate::sweep::Row;
use crate::task::best::{ChainTrials, TrialsUpdate, chain_algorithms};
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::widgets::prose;

#[component]
pub fn ChainView(props: &ModeProps) -> Html {
    let ModeProps { arena, draft, settings, page, .. } = props;
    let solving = use_best(Some(arena.best_instance()));
    let trials = use_work(solving.best().map(|best| {
        let (draft, algorithms) = (draft.clone(), settings.algorithms.clone());
        Ok(ChainTrials {
            draft,
            algorithms,
            length: settings.to_length(arena)?,
            best: best.clone(),
        })
    }));
    let plot = |ratio| match trials.update.as_deref() {
        Some(TrialsUpdate::Rows(rows)) => {
            let algorithms =
                chain_algorithms(draft, arena, &settings.algorithms).unwrap_or_default();
            let count = rows.first().map_or(0, |(_, row)| row.trials);
            html! {
                <ChartView chart={Rc::new(chart(ratio, &algorithms, rows))} file_name="yao">
                    <span class="hint">{ format!("Means of {count} sequences, with 95% intervals") }</span>
                </ChartView>
            }
        }
        Some(&TrialsUpdate::Share(share)) => trials.status("Sampling".to_owned(), Some(share)),
        None => trials.status("Sampling".to_owned(), None),
    };
    html! {
        <section class="card stack game" aria-label="Result">
            { for solving.error.iter().chain(&trials.error).map(|error| page.alert(error)) }
            { solving.progress() }
            if let Some(best) = solving.best() {
                <dl class="figures large">{ ratio_figure(if best.ratio.fraction.is_some() { "Lower bound" } else { "Best randomised" }, &best.ratio) }</dl>
                <p class="sentence" role="status">{ sentence(&best.ratio) }</p>
                <div class="halves">
                    { chain_picture::view(arena, &best.chain) }
                    <div class="stack">{ plot(&best.ratio) }</div>
                </div>
                <p class="hint">{ prose("From each state, the adversary draws one request and goes to the next. Where it says “repeat”, OPT already covers \
                    those points, so it asks for them until not covering them is the dearer choice. A short or lucky run can fall below the line.", true) }</p>
            }
        </section>
    }
}

fn sentence(ratio: &BestRatio) -> String {
    let bound = ratio
        .short_fraction()
        .map_or(format!("{:.4}", libm::floor(ratio.lower * 1e4) / 1e4), str::to_owned);
    format!(
        "In the long run on requests drawn like this, every deterministic algorithm averages at least {bound} times what OPT does. \
         A randomised one is a mixture of those, so on some sequence it does no better."
    )
}

fn chart(ratio: &BestRatio, algorithms: &[Algorithm], rows: &[(usize, Row)]) -> Chart {
    let point = |(length, row): &(usize, Row)| {
        let note = format!("cost {}, OPT {}", rounded(row.cost), rounded(row.opt_cost));
        Some(Point { interval: row.interval, note, ..Point::new(*length as f64, row.ratio?) })
    };
    let ends = rows.first().into_iter().chain(rows.last());
    let mut series =
        vec![Series::reference("bound", ends.map(|&(length, _)| (length as f64, ratio.lower)))];
    for algorithm in algorithms {
        let own = rows.iter().filter(|(_, row)| row.algorithm == algorithm.id());
        series.push(Series::of(algorithm, own.filter_map(point).collect()));
    }
    let y = Axis::new("cost / OPT", Scale::Linear).including(1.0).including(ratio.upper);
    Chart {
        title: "Algorithms against the chain of requests".to_owned(),
        x: Axis::whole("requests, n", Scale::Log),
        y: Axis { places: Some(3), ..y },
        series,
    }
}
