//! "Be the algorithm".

use std::rc::Rc;

use yew::prelude::*;

use super::ModeProps;
use super::board::{self, Board, figure};
use super::settings::{Opponent, Settings};
use crate::adversary::{Arena, Challenge, MAX_CHALLENGE_REQUESTS, Sight, Slip, YOU};
use crate::algorithm::opt;
use crate::document::draft::Draft;
use crate::error::{Error, Result};
use crate::simulation::{ServerStep, Tally};
use crate::space::{Place, number};
use crate::text::field::{whole_number, within};
use crate::text::sequence::{self, Sequence};
use crate::ui::parts::hooks::use_keys;
use crate::ui::parts::widgets::{Icon, alert, button, colour_style, icon_button};

/// A randomised rival with no exact expectation is averaged over these.
const RIVAL_SEEDS: std::ops::Range<u64> = 0..50;

/// The game that the link holds, its moves from 0, and its length.
fn game_of(settings: &Settings, arena: &Arena) -> Result<(Challenge, Vec<usize>, usize)> {
    let choice = |word: &str| match whole_number(word)? {
        number if (1..=arena.k as u64).contains(&number) => Ok(number as usize - 1),
        number => Err(Error::new(
            format!("there is no slot or server {number}"),
            format!("Use 1 to {}", arena.k),
        )),
    };
    let moves = Sequence::parse(&settings.moves, MAX_CHALLENGE_REQUESTS)
        .and_then(|list| list.resolve(choice));
    let (moves, length) =
        (moves.map_err(within("moves"))?, settings.to_length(arena.k, MAX_CHALLENGE_REQUESTS)?);
    let is_hidden = settings.opponent.get()? == Opponent::Hidden;
    Ok((Challenge::play(arena, is_hidden, length, &moves)?, moves, length))
}

fn written(moves: &[usize]) -> String {
    sequence::write(moves.iter().map(|choice| (choice + 1).to_string()))
}

#[component]
pub fn ChallengeView(props: &ModeProps) -> Html {
    let arena = &props.arena;
    let game = game_of(&props.settings, arena);
    let (moves, is_open) = game
        .as_ref()
        .map_or((Vec::new(), false), |(game, moves, _)| (moves.clone(), game.pending.is_some()));
    let (set, made, shorter) = (
        props.set(Settings::moves),
        moves.clone(),
        written(&moves[..moves.len().saturating_sub(1)]),
    );
    let choose = set.reform(move |choice: usize| written(&[&made[..], &[choice]].concat()));
    let undo =
        if moves.is_empty() { Callback::noop() } else { set.reform(move |()| shorter.clone()) };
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
    let restart = button("Start again", props.restart(Settings::moves));
    let (game, length) = match game {
        Ok((game, _, length)) => (game, length),
        Err(error) => return html! { <>{ alert(&error) }<div>{ restart }</div></> },
    };

    let verb = if is_cache { "Evict" } else { "Move server" };
    let choice = |(index, label): (usize, &String)| {
        html! { <button onclick={choose.reform(move |_| index)}>{ format!("{verb} {label}") }</button> }
    };
    let (places, in_space) = (game.places.clone(), Rc::clone(arena));
    let click =
        is_open.then(|| choose.reform(move |place| board::nearest(&in_space, &places, place)));
    let sight = match (&game.sight, game.pending) {
        (Sight::Servers(..), Some(site)) => {
            let tally = Tally { cost: game.cost, faults: 0 };
            let waiting = ServerStep {
                request: arena.place(site),
                moves: Vec::new(),
                notes: Vec::new(),
                tally,
            };
            Sight::Servers(game.places.clone(), Some(waiting))
        }
        (sight, _) => sight.clone(),
    };
    let sentence = game.pending.map_or_else(
        || verdict(arena, game.slip(arena), &game.requests),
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
        <section class="card stack game" aria-label="Game" style={colour_style(&YOU)}>
            <Board arena={Rc::clone(arena)} who={YOU.clone()} {sight} motion={moves.len()} {click} />
            <p class="sentence" role="status">{ sentence }</p>
            if is_open {
                <div class="row keypad" role="group" aria-label="Your move">{ for labels.iter().enumerate().map(choice) }</div>
            } else {
                { results(arena, &game) }
            }
            <div class="row">{ icon_button(Icon::Undo, "Undo", !moves.is_empty(), undo) }{ restart }</div>
            { board::history(arena, &game.requests) }
            <p class="hint">{ "Hits and empty slots need no decision, and pass by themselves. A page’s or server’s key chooses it too." }</p>
        </section>
    }
}

fn verdict(arena: &Arena, slip: Option<Slip>, requests: &[u32]) -> String {
    let Some(Slip { time, chosen, better }) = slip else {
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
    let on_average = if arena.algorithm.is_randomised() { ", on average" } else { "" };
    html! {
        <>
            <dl class="figures">
                { figure("You", number::brief(game.cost)) }
                { figure(&format!("{}{on_average}", arena.algorithm.name()), number::rounded(arena.mean_cost(&scenario.problem, RIVAL_SEEDS))) }
                { figure("OPT", number::brief(scenario.tally(&opt::ALGORITHM).cost)) }
            </dl>
            <a href={Draft::from_scenario(&scenario).to_link().to_string()}>{ format!("Watch {} and OPT on this sequence", arena.algorithm.name()) }</a>
        </>
    }
}
