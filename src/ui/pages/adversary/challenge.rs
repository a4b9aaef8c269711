//! "Be the algorithm".

use std::rc::Rc;

use yew::prelude::*;

use super::ModeProps;
use super::board::{self, Board, explained, figure};
use super::game::{CHALLENGE, Game};
use super::settings::{Opponent, Settings};
use crate::adversary::{
    Arena, Challenge, MAX_CHALLENGE_REQUESTS, Mistake, Requester, Snapshot, YOU,
};
use crate::document::draft::Draft;
use crate::error::{Error, Result};
use crate::simulation::{ServerStep, Tally};
use crate::space::{Place, number};
use crate::text::field::{whole_number, within};
use crate::text::sequence::{self, Sequence};
use crate::ui::parts::hooks::use_keys;
use crate::ui::parts::widgets::{Icon, alert, colour_style, icon_button};

/// A randomised rival with no exact expectation is averaged over these.
const RIVAL_SEEDS: std::ops::Range<u64> = 0..50;

const LATEST_SHOWN: usize = 12;

/// The game that the link holds, its moves numbered from 0, and its length.
fn game_of(
    ModeProps { settings, arena, chain, .. }: &ModeProps,
) -> Result<(Challenge, Vec<usize>, usize)> {
    let choice = |word: &str| match whole_number(word)? {
        number if (1..=arena.k as u64).contains(&number) => Ok(number as usize - 1),
        number => Err(Error::new(
            format!("there is no frame or server {number}"),
            format!("Use 1 to {}", arena.k),
        )),
    };
    let moves = Sequence::parse(&settings.moves, MAX_CHALLENGE_REQUESTS)
        .and_then(|list| list.resolve(choice));
    let (moves, length) = (moves.map_err(within("moves"))?, settings.to_length(arena)?);
    let requester = match (settings.opponent.get()?, chain) {
        (Opponent::Chain, Some(chain)) => Requester::Chain(chain),
        (Opponent::Hidden, _) => Requester::Uniform,
        _ => Requester::Cruel,
    };
    Ok((Challenge::play(arena, requester, length, &moves)?, moves, length))
}

fn written(moves: &[usize]) -> String {
    sequence::write(moves.iter().map(|choice| (choice + 1).to_string()))
}

#[component]
pub fn ChallengeView(props: &ModeProps) -> Html {
    let arena = &props.arena;
    let game = game_of(props);
    let (moves, is_open) = game
        .as_ref()
        .map_or((Vec::new(), false), |(game, moves, _)| (moves.clone(), game.pending.is_some()));
    let shorter = written(&moves[..moves.len().saturating_sub(1)]);
    let Game { play, undo, can_undo, restart_button, remark, .. } =
        Game::new(props, &CHALLENGE, Settings::moves, moves.len(), shorter);
    let made = moves.clone();
    let choose = play.reform(move |choice: usize| written(&[&made[..], &[choice]].concat()));
    let choose = if props.is_outdated { Callback::noop() } else { choose };
    let is_cache = arena.kind().is_cache();
    let label = |(number, place): (usize, &Place)| {
        if is_cache { arena.label(place.node) } else { number.to_string() }
    };
    let labels: Vec<String> = match &game {
        Ok((game, ..)) if is_open => (1..).zip(&game.places).map(label).collect(),
        _ => Vec::new(),
    };
    let (on_key, on_undo, keys) = (choose.clone(), undo.clone(), labels.clone());
    use_keys(Callback::from(move |event| {
        let chosen = board::typed(&event, &keys).map(|choice| on_key.emit(choice));
        chosen.or_else(|| board::is_undo(&event).then(|| on_undo.emit(()))).is_some()
    }));
    let actions = html! { <div class="row actions">{ icon_button(Icon::Undo, "Undo", can_undo, undo) }{ restart_button }</div> };
    let (game, length) = match game {
        Ok((game, _, length)) => (game, length),
        Err(error) => return html! { <>{ alert(&error) }{ actions }</> },
    };

    let verb = if is_cache { "Evict" } else { "Move server" };
    let choice = |(index, label): (usize, &String)| {
        html! { <button disabled={props.is_outdated} onclick={choose.reform(move |_| index)}>{ format!("{verb} {label}") }</button> }
    };
    let (places, in_space) = (game.places.clone(), Rc::clone(arena));
    let click =
        is_open.then(|| choose.reform(move |place| board::nearest(&in_space, &places, place)));
    let snapshot = match (&game.snapshot, game.pending) {
        (Snapshot::Servers(..), Some(site)) => {
            let tally = Tally { cost: game.cost, faults: 0 };
            let waiting = ServerStep {
                request: arena.place(site),
                moves: Vec::new(),
                notes: Vec::new(),
                tally,
            };
            Snapshot::Servers(game.places.clone(), Some(waiting))
        }
        (snapshot, _) => snapshot.clone(),
    };
    let sentence = game.pending.map_or_else(
        || verdict(arena, game.first_mistake(arena), &game.requests),
        |site| {
            let question = if is_cache {
                "is missing. Which page do you evict?"
            } else {
                "has no server. Which do you move?"
            };
            format!(
                "Request {} of {length} is for {}, which {question}",
                game.requests.len() + 1,
                arena.label(site)
            )
        },
    );
    html! {
        <section class={classes!("card", "stack", "game", "challenge", (is_open && is_cache).then_some("asking"))} aria-label="Game" style={colour_style(&YOU)}>
            { latest_requests(arena, &game) }
            <Board arena={Rc::clone(arena)} who={YOU.clone()} {snapshot} motion={moves.len()} {click} />
            <p class="sentence" role="status">{ sentence }</p>
            if is_open {
                <div class="row keypad" role="group" aria-label="Your move">{ for labels.iter().enumerate().map(choice) }</div>
            } else {
                { results(arena, &game) }
            }
            { actions }
            <p class="hint" role="status">{ remark.unwrap_or("Pay as little as you can, without knowing what comes next. Requests that need no choice pass by themselves.".to_owned()) }</p>
            { board::history(arena, &game.requests) }
        </section>
    }
}

/// The latest requests, with a flag on the one that awaits a decision.
fn latest_requests(arena: &Arena, game: &Challenge) -> Html {
    let latest = game.requests.iter().rev().take(LATEST_SHOWN);
    html! {
        <div class="asked-tape" aria-hidden="true">
            if let Some(site) = game.pending { <span class="label">{ "is requested" }</span><b class="asked">{ arena.label(site) }</b> }
            { for latest.map(|&site| html! { <b>{ arena.label(site) }</b> }) }
        </div>
    }
}

fn verdict(arena: &Arena, mistake: Option<Mistake>, requests: &[u32]) -> String {
    let Some(Mistake { time, chosen, better }) = mistake else {
        return "You matched OPT: no one could have paid less.".to_owned();
    };
    let (did, instead) = match arena.kind().is_cache() {
        true => (
            format!("evicted {}", arena.label(chosen.1.node)),
            format!("Evicting {}", arena.label(better.1.node)),
        ),
        false => {
            (format!("moved server {}", chosen.0 + 1), format!("Moving server {}", better.0 + 1))
        }
    };
    let (number, site) = (time + 1, arena.label(requests[time]));
    format!(
        "OPT’s cost went out of reach at request {number}, when you {did} for {site}. {instead} would have kept it in reach on this sequence."
    )
}

fn results(arena: &Arena, game: &Challenge) -> Html {
    let scenario = arena.scenario(game.requests.clone());
    let rival = match arena.checked_cost(&scenario.problem, RIVAL_SEEDS) {
        Ok(cost) => cost,
        Err(error) => return alert(&error),
    };
    let on_average = if arena.algorithm.is_randomised() { ", on average" } else { "" };
    html! {
        <>
            <dl class="figures">
                { figure("You", number::brief(game.cost)) }
                { figure(&format!("{}{on_average}", arena.algorithm.name()), number::rounded(rival)) }
                { explained("opt", "OPT", number::rounded(arena.opt_cost(&scenario.problem))) }
            </dl>
            <a href={Draft::from_scenario(&scenario).to_link().to_string()}>{ format!("Watch {} and OPT on this sequence", arena.algorithm.name()) }</a>
        </>
    }
}
