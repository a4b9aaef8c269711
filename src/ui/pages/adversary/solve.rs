//! "Solve": the algorithm's exact ratio beside the best possible, and the sequence that attains it.

use std::rc::Rc;

use yew::prelude::*;

use super::ModeProps;
use super::best::ratio_figure;
use super::board::{explained, figure, proven, short_form, two_places, written};
use super::settings::{Mode, Settings};
use super::space_picture::{SpacePicture, save_button};
use super::work::Work;
use crate::adversary::{Arena, Ratio, Solution};
use crate::algorithm::harmonic_number;
use crate::document::draft::Draft;
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation;
use crate::space::SpaceKind;
use crate::space::number::rounded;
use crate::task::best::BestUpdate;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::widgets::{alert, math, term};
use crate::wording::counted;

const MOST_LISTED: usize = 120;

/// With the algorithm's cost and OPT's after each lap, from none.
type Solved<'a> = (&'a Solution, &'a Vec<(f64, f64)>);

/// In paging the best ratios are theorems, at any size.
pub fn needs_best(arena: &Arena) -> bool {
    arena.algorithm.is_best() || (arena.kind() != SpaceKind::Paging && arena.h == arena.k)
}

pub fn view(props: &ModeProps, solved: Option<Solved>, best: &Work<BestUpdate>) -> Html {
    let (arena, who) = (&props.arena, props.arena.algorithm.name());
    let against = if arena.h < arena.k {
        format!(", against OPT with h = {}", arena.h)
    } else {
        String::new()
    };
    let plot = solved.filter(|(_, costs)| !costs.is_empty()).map(|(solution, costs)| {
        html! { <ChartView chart={Rc::new(chart(arena, solution.ratio, costs))} file_name="solution" /> }
    });
    let yao = props.page.link.clone().having(Settings::mode, Mode::Yao).without(Settings::length);
    let piece = props.page.excerpt.and_then(|excerpt| excerpt.find("result"));
    if piece.is_some_and(|piece| piece.has("best")) {
        return html! {
            <div class="stack best-space"><SpacePicture arena={Rc::clone(arena)} /><dl class="figures large">{ best_ratios(arena, best) }</dl>{ best.progress() }</div>
        };
    }
    let heading = html! { <h2>{ format!("{who} with k = {} on {}{against}", arena.k, arena.counted_sites()) }</h2> };
    if piece.is_some_and(|piece| piece.has("cycle")) {
        return html! {
            <>
                { heading }
                <dl class="figures large">{ for solved.map(|(solution, _)| own_ratio(solution.ratio)) }</dl>
                { for solved.map(|solved| worst_sequence(arena, solved)) }
                { for plot }
            </>
        };
    }
    html! {
        <>
            { heading }
            <dl class="figures large">
                { for solved.map(|(solution, _)| own_ratio(solution.ratio)) }
                { best_ratios(arena, best) }
                if arena.bound().value.is_some() { { proven(arena) } }
            </dl>
            { best.progress() }
            { for best.error.iter().map(|error| if arena.algorithm.is_best() { alert(error) } else { html! { <p class="hint">{ error.to_string() }</p> } }) }
            { for solved.map(|solved| worst_sequence(arena, solved)) }
            if let (Some(best), true) = (best.best(), arena.algorithm.is_best()) {
                <p class="sentence" role="status">
                    { format!("On every sequence, Best’s expected cost is at most {} times OPT’s, plus {}.",
                        best.ratio.short_fraction().map_or(format!("{:.4}", libm::ceil(best.ratio.upper * 1e4) / 1e4), str::to_owned), rounded(best.table.constant)) }
                </p>
            }
            <div class="halves solved">
                if arena.kind() != SpaceKind::Paging { <SpacePicture arena={Rc::clone(arena)} /> }
                { for plot }
            </div>
            <div class="row">
                { save_button(arena) }
                <p class="hint">
                    if let Some((Solution { ratio, states, .. }, _)) = solved {
                        if short_form(*ratio).is_none() { { format!("The ratio is exactly {ratio}. ") } }
                        { format!("Found among all {} of the game. ", counted(*states, "state")) }
                    }
                    if arena.kind() == SpaceKind::Weighted { { "The pages make a star, with arms of half their weights. " } }
                    if best.best().is_some() { <a href={yao.to_string()}>{ "Why no algorithm does better" }</a> }
                </p>
            </div>
        </>
    }
}

fn own_ratio(ratio: Ratio) -> Html {
    let Some(short) = short_form(ratio) else {
        return figure("Ratio, rounded", two_places(ratio.value()));
    };
    html! {
        <div>
            <dt>{ term("worst-case", "Exact ratio") }</dt>
            <dd>{ short }</dd>
            if matches!(ratio, Ratio::Fraction(_, 2..)) { <dd class="about">{ format!("≈ {}", two_places(ratio.value())) }</dd> }
        </div>
    }
}

fn best_ratios(arena: &Arena, work: &Work<BestUpdate>) -> Html {
    let deterministic = |value| explained("best-ratio", "Best deterministic", value);
    match work.best() {
        _ if arena.h < arena.k || arena.space.empty().is_one_way() => Html::default(),
        Some(best) => {
            html! { <>{ deterministic(best.deterministic()) }{ ratio_figure("Best randomised", &best.ratio) }</> }
        }
        None if arena.kind() == SpaceKind::Paging => html! {
            <>
                { deterministic(arena.k.to_string()) }
                <div>
                    <dt>{ term("best-ratio", "Best randomised") }</dt>
                    <dd>{ math("Hₖ") }</dd>
                    <dd class="about">{ format!("≈ {:.2}", harmonic_number(arena.k)) }</dd>
                </div>
            </>
        },
        None => deterministic(format!("at least {}", arena.k)),
    }
}

fn worst_sequence(arena: &Arena, (Solution { ratio, prefix, cycle, .. }, costs): Solved) -> Html {
    let laps = costs.len().max(2) - 1;
    let requests = format!("{} ({})x{laps}", written(arena, prefix), written(arena, cycle));
    let scenario = Draft::from_scenario(&arena.scenario(Vec::new()));
    let play = Draft { requests: requests.trim().to_owned(), ..scenario }.to_link().to_string();
    let who = arena.algorithm.name();
    let on_average = if arena.algorithm.is_randomised() { " on average" } else { "" };
    let lap = match costs[..] {
        [before, after, ..] => {
            let (cost, opt) = (rounded(after.0 - before.0), rounded(after.1 - before.1));
            format!("Each time round this cycle, {who} pays {cost}{on_average} and OPT pays {opt}.")
        }
        _ => format!("The cycle has {}.", counted(cycle.len(), "request")),
    };
    let conclusion = match ratio {
        Ratio::Unbounded => "So no ratio holds.",
        _ => "No sequence does better in the long run.",
    };
    let listed = |sites: &[u32]| {
        written(arena, &sites[..sites.len().min(MOST_LISTED)])
            + if sites.len() > MOST_LISTED { " …" } else { "" }
    };
    html! {
        <>
            <p class="sentence" role="status">{ format!("{lap} {conclusion}") }</p>
            <div class="row">
                <a class="button primary" href={play}>{ "Play it" }</a>
                <p class="sequence">
                    if !prefix.is_empty() { <span class="label">{ "First" }</span>{ listed(prefix) }<br />{ " " } }
                    <span class="label">{ "Repeat" }</span>{ listed(cycle) }
                </p>
            </div>
        </>
    }
}

fn chart(arena: &Arena, ratio: Ratio, costs: &[(f64, f64)]) -> Chart {
    let point = |(lap, &(cost, opt)): (usize, &(f64, f64))| {
        Some(Point::new(lap as f64, simulation::ratio(cost, opt)?))
    };
    let name = short_form(ratio).unwrap_or("exact".to_owned());
    let level = |value| Series::reference(&name, [(1.0, value), ((costs.len() - 1) as f64, value)]);
    let mut series: Vec<_> = ratio.value().map(level).into_iter().collect();
    series.push(Series::of(
        &arena.algorithm,
        costs.iter().enumerate().skip(1).filter_map(point).collect(),
    ));
    let y = Axis::new("cost / OPT, by simulation", Scale::Linear);
    Chart {
        title: "The ratio as the cycle repeats".to_owned(),
        x: Axis::whole("times round the cycle", Scale::Linear),
        y: y.including(0.0).including(ratio.value().unwrap_or(1.0)),
        series,
    }
}
