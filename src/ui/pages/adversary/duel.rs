//! "Be the adversary".

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::board::{self, Board};
use super::game::{DUEL, Game};
use super::settings::{Settings, View};
use super::solver_status::{SolverStatus, use_solver_status};
use super::{ModeProps, predictions, score};
use crate::adversary::{Arena, Duel, MAX_DUEL_REQUESTS, Score, Snapshot};
use crate::analysis::{Class, Phases};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::predictions::written;
use crate::error::{Error, Result};
use crate::simulation::Problem;
use crate::space::number::rounded;
use crate::task::best_line::BestLine;
use crate::text::field::within;
use crate::text::sequence::Sequence;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::hooks::use_keys;
use crate::ui::parts::page::Entry;
use crate::ui::parts::widgets::{Icon, alert, button, colour_style, icon_button, math, tabs, term};
use crate::wording::grouped;

const VIEWS: [(&str, &str); 2] = [("", "Oblivious"), (View::Adaptive.word(), "Adaptive")];
const AUTOMATIC_MOVE_MS: u32 = 400;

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
    let is_oblivious = arena.has_expectation() && props.settings.view != View::Adaptive.into();
    let duel = use_memo((Rc::clone(arena), is_oblivious), |(arena, is_oblivious)| {
        std::cell::RefCell::new(Duel::new(Arena::clone(arena), *is_oblivious))
    });
    // Requests that do not fit this arena stay in the link until the first move replaces them.
    let requests = requests_of(&props.settings.requests, arena);
    let played = requests.clone().unwrap_or_default();
    let chosen = use_state(String::new);
    let (listed, misprediction) =
        predictions::listed(arena, &props.settings.predictions, played.len(), &chosen);
    duel.borrow_mut().predict(&listed);
    duel.borrow_mut().follow(&played);
    let failure = duel.borrow().check().err();
    let can_play = !props.is_outdated && failure.is_none() && played.len() < MAX_DUEL_REQUESTS;
    let shorter = board::written(arena, &played[..played.len().saturating_sub(1)]);
    let game = Game::new(props, &DUEL, Settings::requests, played.len(), shorter);
    let request = {
        let (arena, played) = (Rc::clone(arena), played.clone());
        let link = link.clone().having(Settings::predictions, written(&listed));
        let play = game.play_to.reform(move |site: u32| {
            link.clone().having(
                Settings::requests,
                board::written(&arena, &[&played[..], &[site]].concat()),
            )
        });
        if can_play { play } else { Callback::noop() }
    };
    let is_automatic = use_state(|| false);
    // Undo stops automatic play, which would otherwise make the move again.
    let (stop, undo) = (is_automatic.setter(), game.undo.clone());
    let undo = undo.reform(move |()| stop.set(false));
    let (on_key, on_undo, labels) = (request.clone(), undo.clone(), labels(arena));
    use_keys(Callback::from(move |event| match board::typed(&event, &labels) {
        Some(site) => {
            on_key.emit(site as u32);
            true
        }
        None => board::is_undo(&event).then(|| on_undo.emit(())).is_some(),
    }));

    // The solver knows expected costs only, so it cannot help once the coins are in view.
    let is_solvable = listed.is_empty()
        && !arena.algorithm.is_best()
        && (is_oblivious || !arena.algorithm.is_randomised());
    let position = BestLine { draft: props.draft.clone(), requests: played.clone() };
    let status = use_solver_status(is_solvable.then_some(position));
    // The position that the hint was asked for, so that the next move hides it.
    let hinted = use_state(|| None::<Link>);
    let is_hinted = hinted.as_ref() == Some(link);
    let next = match status {
        _ if !(can_play && (is_hinted || *is_automatic)) => None,
        SolverStatus::Solved(_, site) => site,
        SolverStatus::Solving | SolverStatus::Unsolved => Some(duel.borrow().hint().0),
    };
    let hint = next
        .filter(|_| is_hinted)
        .map(|site| (site, cost_of_request(&mut duel.borrow_mut(), site)));
    let on_timer = request.clone();
    use_effect_with((next.filter(|_| *is_automatic), link.clone()), move |&(next, _)| {
        let timer = next.map(|site| Timeout::new(AUTOMATIC_MOVE_MS, move || on_timer.emit(site)));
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
    let (length, was_automatic, here) = (played.len(), *is_automatic, link.clone());
    let mut said = hint
        .map(|hint| hint_text(arena, hint, status))
        .or(game.remark.clone())
        .unwrap_or_else(|| sentence(&duel));
    if was_automatic && hint.is_none() && status == SolverStatus::Unsolved {
        said += " I am only estimating, as this game is not solved.";
    }
    let (blank, choose) = (Link::default(), chosen.setter());
    let choose = Callback::from(move |text| choose.set(text));
    let predictions = written(&listed[..listed.len().saturating_sub(1)]);
    let watch = Draft {
        predictions,
        predictor: String::new(),
        ..Draft::from_scenario(&arena.scenario(Vec::new()))
    }
    .to_link()
    .with_value_from(if requests.is_ok() { link } else { &blank }, Settings::requests.name)
    .to_string();
    html! {
        <section class="card stack game" aria-label="Game" style={colour_style(&arena.algorithm)}>
            if let (Err(error), None) = (&requests, &game.remark) { { alert(error) } }
            { for failure.iter().chain(&misprediction).map(alert) }
            <div class="halves">
                <div class="stack">
                    <Board arena={Rc::clone(arena)} who={arena.algorithm.clone()} snapshot={duel.snapshot().clone()} motion={length} {click} />
                    { predictions::controls(props, &listed, &chosen, &choose) }
                    <div class="row keypad" role="group" aria-label="Next request"><span class="label">{ "Request" }</span>{ for arena.sites().map(site) }</div>
                    <p class="sentence" role="status">{ said }</p>
                    <div class="row actions">
                        { icon_button(Icon::Undo, "Undo", game.can_undo, undo) }
                        { button("Hint", Callback::from(move |()| hinted.set(Some(here.clone())))) }
                        <button aria-pressed={was_automatic.to_string()} onclick={move |_| is_automatic.set(!was_automatic)}>{ "Play on for me" }</button>
                        { game.restart_button }
                    </div>
                </div>
                <div class="stack">
                    if failure.is_none() { { score::meter(arena, score, is_oblivious, status) } }
                    if arena.has_expectation() {
                        <div class="row sight">
                            { tabs("What you can see", &VIEWS, VIEWS[usize::from(!is_oblivious)].0, &props.page.choose(Settings::view, Entry::Same)) }
                            <span class="hint">{ if is_oblivious { term("oblivious", "Coins hidden") } else { term("adaptive", "Coins in view") } }</span>
                        </div>
                    }
                    if failure.is_none() { <ChartView chart={Rc::new(score::chart(arena, duel.scores(), status))} file_name="game" /> }
                </div>
            </div>
            { board::history(arena, &played) }
            <p class="hint not-on-stage">{ math(&score::remarks(arena, score, is_oblivious)) }{ " " }<a href={watch}>{ "Watch this sequence beside OPT" }</a></p>
        </section>
    }
}

/// What requesting `site` would cost the algorithm and OPT.
fn cost_of_request(duel: &mut Duel, site: u32) -> Score {
    let played = duel.requests().to_vec();
    let latest = |duel: &Duel| duel.scores().last().copied().unwrap_or_default();
    duel.follow(&[&played[..], &[site]].concat());
    let after = latest(duel);
    duel.follow(&played);
    Score { cost: after.cost - latest(duel).cost, opt: after.opt - latest(duel).opt }
}

fn hint_text(
    arena: &Arena,
    (site, Score { cost, opt }): (u32, Score),
    status: SolverStatus,
) -> String {
    let worth = match status {
        SolverStatus::Solved(..) => "That is perfect play: nothing does better in the long run.",
        SolverStatus::Solving => "This is only an estimate, while the game is still being solved.",
        SolverStatus::Unsolved => {
            "This is only an estimate: it looks one request ahead, as this game is not solved."
        }
    };
    let (site, who) = (arena.label(site), arena.algorithm.name());
    format!("Try {site}: it costs {who} {}, and OPT {}. {worth}", rounded(cost), rounded(opt))
}

fn sentence(duel: &Duel) -> String {
    let (arena, who) = (duel.arena(), duel.arena().algorithm.name());
    let Some(latest) = duel.requests().last().map(|&site| arena.label(site)) else {
        return format!(
            "Make {who} pay as much as you can for each unit that OPT pays. Choose each request yourself."
        );
    };
    match (duel.snapshot(), arena.space.empty()) {
        _ if duel.requests().len() == MAX_DUEL_REQUESTS => {
            format!("A game ends at {} requests.", grouped(MAX_DUEL_REQUESTS))
        }
        (Snapshot::Cache(frame), _) => frame.reason.clone(),
        (Snapshot::Servers(before, Some(step)), Problem::Servers(problem)) => {
            step.reason(&arena.algorithm, &problem.metric, before)
        }
        (Snapshot::Chances(_, Some(paid)), _) if arena.algorithm.is_best() => match paid.faults {
            0.0 => format!("{who} surely has {latest} covered, so it pays nothing."),
            miss => format!(
                "{who} lacks {latest} with chance {}, and pays {} on average.",
                rounded(miss),
                rounded(paid.cost)
            ),
        },
        _ => marker_sentence(duel, &latest),
    }
}

fn marker_sentence(duel: &Duel, latest: &str) -> String {
    let (arena, who) = (duel.arena(), duel.arena().algorithm.name());
    let Problem::Cache(problem) = arena.space.problem(duel.requests().to_vec()) else {
        return String::new();
    };
    match Phases::of(&problem, arena.k).last().map(|request| request.class) {
        Some(Class::Old { new, waiting }) => {
            format!(
                "{latest} was requested in the last phase only, so {who} misses it with probability {new}/{waiting}."
            )
        }
        Some(Class::New) => {
            format!("{latest} is surely not cached, so {who} pays 1.")
        }
        Some(Class::Fill) => {
            format!("{latest} goes into an empty frame, at no cost.")
        }
        _ => format!("{latest} is marked, so it is surely a hit."),
    }
}
