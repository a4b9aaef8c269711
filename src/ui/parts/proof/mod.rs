//! The Proof panel: one algorithm's argument at the current step.

mod potential;
pub mod prices;
mod tables;

pub use potential::PotentialStage;

use yew::prelude::*;

use crate::analysis::proof::{Chain, Half, Proof};
use crate::simulation::Problem;
use crate::space::number;
use crate::ui::parts::browser::is_phone;
use crate::ui::parts::widgets::{math, prose};

pub fn view(proof: &Proof, problem: &Problem, served: usize, half: Half) -> Html {
    let chains = chains_of(proof, served, half);
    // The potential's picture is on the stage, which leaves room for the reasons.
    let shows_reasons = matches!(proof, Proof::Potential(_)) && !is_phone();
    let chains = html! { <ol class="chains">{ for chains.iter().map(|own| chain(own, shows_reasons)) }</ol> };
    match (proof, problem) {
        (Proof::Marker(proof), Problem::Cache(problem)) => html! {
            <>{ tables::classes(proof, problem, served) }{ chains }{ tables::marker_phases(proof, served) }</>
        },
        (Proof::Conservative(proof), _) => {
            html! { <>{ chains }{ tables::phases(proof, served) }</> }
        }
        (Proof::Dual(proof), Problem::Cache(problem)) => {
            html! { <>{ chains }{ tables::duals(proof, problem, served) }</> }
        }
        _ => chains,
    }
}

/// One of the argument's inequalities by itself.
pub fn inequality(proof: &Proof, served: usize, half: Half, index: usize) -> Option<Html> {
    Some(
        html! { <ol class="chains">{ chain(chains_of(proof, served, half).get(index)?, false) }</ol> },
    )
}

fn chains_of(proof: &Proof, served: usize, half: Half) -> Vec<Chain> {
    match proof {
        Proof::Potential(proof) => proof.chains(&proof.round(served), half),
        _ => proof.chains(served),
    }
}

fn chain(Chain { title, terms, why }: &Chain, open: bool) -> Html {
    let term = |index: usize| {
        html! {
            <span class="link">
                if index > 0 { <span class="relation">{ " ≤ " }</span> }
                <span class="term">
                    <small>{ math(&terms[index].formula) }</small>{ " " }<b>{ number::rounded(terms[index].value) }</b>
                </span>
            </span>
        }
    };
    html! {
        <li>
            <details {open}>
                <summary><span>{ math(title) }</span>{ " " }<span>{ "why?" }</span></summary>
                <p>{ prose(why, true) }</p>
            </details>
            <p class="terms">{ for (0..terms.len()).map(term) }</p>
        </li>
    }
}
