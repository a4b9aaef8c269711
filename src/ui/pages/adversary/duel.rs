//! "Be the adversary".

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::ModeProps;
use super::board::{self, Board, figure};
use super::settings::{Settings, View};
use crate::adversary::{Arena, Duel, MAX_DUEL_REQUESTS, Score, Sight};
use crate::analysis::Class;
use crate::document::draft::Draft;
use crate::error::{Error, Result, grouped};
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation::{Problem, ratio};
use crate::space::number::rounded;
use crate::text::field::within;
use crate::text::sequence::Sequence;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::hooks::use_keys;
use crate::ui::parts::page::Entry;
use crate::ui::parts::widgets::{Icon, alert, button, colour_style, icon_button, math, tabs};

const AUTOMATIC_BEAT_MS: u32 = 400;
const MOST_PLOTTED: usize = 80;

fn labels(arena: &Arena) -> Vec<String> {
    arena.sites().map(|site| arena.label(site)).collect()
}

fn requests_of(text: &str, arena: &Arena) -> Result<Vec<u32>> {
    let labels = labels(arena);
    let site = |word: &str| {
        let unknown = || {
            Error::unknown(
                "page or point",
                word,
                &labels.iter().map(String::as_str).collect::<Vec<_>>(),
            )
        };
        labels.iter().position(|label| label == word).map(|site| site as u32).ok_or_else(unknown)
    };
    Sequence::parse(text, MAX_DUEL_REQUESTS)
        .and_then(|list| list.resolve(site))
        .map_err(within("requests"))
}

#[component]
pub fn DuelView(props: &ModeProps) -> Html {
    let (arena, link) = (&props.arena, &props.page.link);
    let is_adaptive = props.settings.view.get().map(|view| view == View::Adaptive);
    let is_oblivious = arena.has_expectation() && is_adaptive != Ok(true);
    let duel = use_memo((Rc::clone(arena), is_oblivious), |(arena, is_oblivious)| {
        std::cell::RefCell::new(Duel::new(Arena::clone(arena), *is_oblivious))
    });
    let requests = is_adaptive.and_then(|_| requests_of(&props.settings.requests, arena));
    if let Ok(requests) = &requests {
        duel.borrow_mut().follow(requests);
    }
    let played = duel.borrow().requests().to_vec();
    let can_play = requests.is_ok() && played.len() < MAX_DUEL_REQUESTS;

    let set = props.set(Settings::requests);
    let request = {
        let (arena, played, set) = (Rc::clone(arena), played.clone(), set.clone());
        Callback::from(move |site: u32| {
            if can_play {
                set.emit(board::written(&arena, &[&played[..], &[site]].concat()));
            }
        })
    };
    let can_undo = requests.is_ok() && !played.is_empty();
    let undo = {
        let (arena, shorter) =
            (Rc::clone(arena), played[..played.len().saturating_sub(1)].to_vec());
        if can_undo {
            set.reform(move |()| board::written(&arena, &shorter))
        } else {
            Callback::noop()
        }
    };
    let (on_key, on_undo, labels) = (request.clone(), undo.clone(), labels(arena));
    use_keys(Callback::from(move |event| match board::typed(&event, &labels) {
        Some(site) => {
            on_key.emit(site as u32);
            true
        }
        None => board::is_undo(&event).then(|| on_undo.emit(())).is_some(),
    }));

    // The length of the game that the hint was asked for, so that it goes with the next move.
    let hinted = use_state(|| None);
    let hint = (*hinted == Some(played.len())).then(|| duel.borrow().hint());
    let is_automatic = use_state(|| false);
    let (next, on_beat) = (Rc::clone(&duel), request.clone());
    use_effect_with((*is_automatic && can_play, link.clone()), move |&(is_on, _)| {
        let beat = move || {
            let (site, _) = next.borrow().hint();
            on_beat.emit(site);
        };
        let timer = is_on.then(|| Timeout::new(AUTOMATIC_BEAT_MS, beat));
        move || drop(timer)
    });

    let duel = duel.borrow();
    let score = duel.scores().last().copied().unwrap_or_default();
    let site = |site: u32| {
        let class = hint.is_some_and(|(hinted, _)| hinted == site).then_some("hinted");
        let label = arena.label(site);
        html! { <button {class} aria-label={format!("Request {label}")} disabled={!can_play} onclick={request.reform(move |_| site)}>{ label }</button> }
    };
    let in_space = Rc::clone(arena);
    let click = request
        .reform(move |place| board::nearest(&in_space, in_space.space.points(), place) as u32);
    let (length, was_automatic) = (played.len(), *is_automatic);
    let watch = Draft::from_scenario(&arena.scenario(Vec::new()))
        .to_link()
        .with_value_from(link, Settings::requests.name)
        .to_string();
    html! {
        <section class="card stack game" aria-label="Game" style={colour_style(&arena.algorithm)}>
            if let Err(error) = &requests { { alert(error) } }
            <div class="halves">
                <div class="stack">
                    <Board arena={Rc::clone(arena)} who={arena.algorithm.clone()} sight={duel.sight().clone()} motion={length} {click} />
                    <div class="row keypad" role="group" aria-label="Next request"><span class="label">{ "Request" }</span>{ for arena.sites().map(site) }</div>
                    <p class="sentence" role="status">{ sentence(&duel, hint) }</p>
                    <div class="row">
                        { icon_button(Icon::Undo, "Undo", can_undo, undo) }
                        { button("Hint", Callback::from(move |()| hinted.set(Some(length)))) }
                        <button aria-pressed={was_automatic.to_string()} onclick={move |_| is_automatic.set(!was_automatic)}>{ "Play on for me" }</button>
                        { button("Start again", props.restart(Settings::requests)) }
                    </div>
                    { board::history(arena, &played) }
                </div>
                <div class="stack">
                    if arena.has_expectation() {
                        { tabs("What you can see", &[("", "Oblivious"), (View::Adaptive.word(), "Adaptive")], if is_oblivious { "" } else { View::Adaptive.word() }, &props.page.choose(Settings::view, Entry::Same)) }
                    }
                    { meter(arena, score, is_oblivious) }
                    <ChartView chart={Rc::new(chart(arena, duel.scores()))} file_name="game" />
                </div>
            </div>
            <p class="hint">{ math(&remarks(arena, score, is_oblivious)) }{ " " }<a href={watch}>{ "Watch this sequence beside OPT" }</a></p>
        </section>
    }
}

fn sentence(duel: &Duel, hint: Option<(u32, Score)>) -> String {
    let (arena, who) = (duel.arena(), duel.arena().algorithm.name());
    if let Some((site, Score { cost, opt })) = hint {
        return format!(
            "Try {}: it costs {who} {}, and OPT {}.",
            arena.label(site),
            rounded(cost),
            rounded(opt)
        );
    }
    let Some(latest) = duel.requests().last().map(|&site| arena.label(site)) else {
        return format!(
            "Make {who} pay as much as you can for each unit that OPT pays. Click a request, or press its key."
        );
    };
    match (duel.sight(), arena.space.empty()) {
        _ if duel.requests().len() == MAX_DUEL_REQUESTS => {
            format!("A game ends at {} requests.", grouped(MAX_DUEL_REQUESTS))
        }
        (Sight::Cache(frame), _) => frame.reason.clone(),
        (Sight::Servers(before, Some(step)), Problem::Servers(problem)) => {
            step.reason(&arena.algorithm, &problem.metric, before)
        }
        (Sight::Chances(_, Some(Class::Old { new, waiting })), _) => {
            format!(
                "{latest} was requested in the last phase only, so {who} misses it with probability {new}/{waiting}."
            )
        }
        (Sight::Chances(_, Some(Class::New)), _) => {
            format!("{latest} is surely not cached, so {who} pays 1.")
        }
        (Sight::Chances(_, Some(Class::Fill)), _) => {
            format!("{latest} goes into an empty slot, at no cost.")
        }
        _ => format!("{latest} is marked, so it is surely a hit."),
    }
}

fn meter(arena: &Arena, Score { cost, opt }: Score, is_oblivious: bool) -> Html {
    let (ratio, bound) = (ratio(cost, opt), arena.bound());
    let most = bound.value.unwrap_or(0.0).max(arena.k as f64).max(ratio.unwrap_or(0.0)) * 1.1;
    let style = format!(
        "--ratio:{:.3};--bound:{:.3}",
        ratio.unwrap_or(0.0) / most,
        bound.value.unwrap_or(0.0) / most
    );
    html! {
        <>
            <dl class="figures">
                { figure("Your ratio", ratio.map_or("–".to_owned(), |ratio| format!("{ratio:.2}"))) }
                { figure(&format!("Proven: {}", bound.formula), bound.value.map_or("–".to_owned(), |bound| format!("{bound:.2}"))) }
                { figure(if is_oblivious { "Expected cost" } else { "Cost" }, rounded(cost)) }
                { figure("OPT", rounded(opt)) }
            </dl>
            <div class={classes!("meter", bound.value.map(|_| "bounded"))} {style} />
        </>
    }
}

fn chart(arena: &Arena, scores: &[Score]) -> Chart {
    let stride = scores.len().div_ceil(MOST_PLOTTED).max(1);
    let point = |(index, score): (usize, &Score)| {
        Some(Point::new((index + 1) as f64, ratio(score.cost, score.opt)?))
    };
    let points = scores
        .iter()
        .enumerate()
        .skip(scores.len().saturating_sub(1) % stride)
        .step_by(stride)
        .filter_map(point);
    let (end, bound, k) = (scores.len().max(12) as f64, arena.bound(), arena.k as f64);
    let level = |name, value| Series::reference(name, [(0.0, value), (end, value)]);
    let mut series: Vec<_> =
        bound.value.map(|value| level(bound.formula, value)).into_iter().collect();
    if bound.value != Some(k) {
        series.push(level("k", k));
    }
    series.push(Series::measured("you", Some(arena.algorithm.colour()), points.collect()));
    let y = Axis::new("cost / OPT", Scale::Linear)
        .including(0.0)
        .including(k.max(bound.value.unwrap_or(k)));
    Chart {
        title: "Your ratio, request by request".to_owned(),
        x: Axis::whole("requests", Scale::Linear),
        y,
        series,
    }
}

fn remarks(arena: &Arena, Score { cost, opt }: Score, is_oblivious: bool) -> String {
    let is_above = ratio(cost, opt)
        .zip(arena.bound().value)
        .is_some_and(|(ratio, bound)| ratio > bound + 1e-9);
    let setting = match arena.algorithm.is_randomised() {
        true if is_oblivious => {
            "You cannot see the coins, so your score is the exact expected cost, and the proven bound applies. "
        }
        true => {
            "You can see what the coins did, so you can always ask for what is missing and drive the ratio towards k. \
             That breaks no theorem: a randomised bound is against an adversary who fixes the sequence without seeing the coins. "
        }
        false => "",
    };
    let score = match opt == 0.0 {
        true => "OPT has paid nothing yet, so there is no ratio.",
        false if is_above && (is_oblivious || !arena.algorithm.is_randomised()) => {
            "You are above the proven ratio only by its additive constant, which a longer game wears away."
        }
        false => "",
    };
    format!("{setting}{score}")
}
