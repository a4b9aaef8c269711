//! The best possible ratio as a figure, and the games that wait for it.

use std::rc::Rc;

use yew::prelude::*;

use super::ModeProps;
use super::challenge::ChallengeView;
use super::duel::DuelView;
use super::settings::{Mode, Opponent};
use super::work::use_best;
use crate::adversary::Arena;
use crate::best::BestRatio;
use crate::ui::parts::widgets::{alert, term};

/// A long fraction is shown as a decimal, which opens to the fraction.
pub fn ratio_figure(label: &str, ratio: &BestRatio) -> Html {
    html! {
        <div data-name="randomised">
            <dt>{ term("best-ratio", label) }</dt>
            { match (ratio.short_fraction(), &ratio.fraction) {
                (Some(short), _) => html! {
                    <><dd>{ short }</dd>if short.contains('/') { <dd class="about">{ format!("≈ {:.4}", ratio.upper) }</dd> }</>
                },
                (None, Some(fraction)) => html! {
                    <><dd>{ ratio.to_string() }</dd><dd class="about"><details><summary>{ "The fraction" }</summary>{ fraction }</details></dd></>
                },
                (None, None) => html! { <><dd>{ ratio.to_string() }</dd><dd class="about">{ "The bounds did not meet" }</dd></> },
            } }
        </div>
    }
}

/// Either game, once the worker has solved the space for it, if that is needed.
#[component]
pub fn GameView(props: &ModeProps) -> Html {
    let (arena, is_duel) = (&props.arena, props.settings.shown_mode() == Mode::Adversary);
    let needs_best = arena.algorithm.is_best()
        || (!is_duel && props.settings.opponent == Opponent::Chain.into());
    let work = use_best(needs_best.then(|| arena.best_instance()));
    let solved = use_memo((Rc::clone(arena), work.best().is_some()), |(arena, _)| {
        let best = work.best()?;
        let algorithm =
            if arena.algorithm.is_best() { best.algorithm() } else { arena.algorithm.clone() };
        Some((Rc::new(Arena { algorithm, ..Arena::clone(arena) }), Rc::new(best.chain.clone())))
    });
    let props = match (*solved).clone() {
        Some((arena, chain)) => ModeProps { arena, chain: Some(chain), ..props.clone() },
        None if needs_best => {
            return html! {
                <section class="card stack game" aria-label="Game">{ for work.error.iter().map(alert) }{ work.progress() }</section>
            };
        }
        None => props.clone(),
    };
    if is_duel {
        html! { <DuelView ..props /> }
    } else {
        html! { <ChallengeView ..props /> }
    }
}
