//! OPT's Proof panel on servers, where a request can be handed to another server.

use std::cmp::Ordering;

use yew::prelude::*;

use super::Scene;
use super::follow_up::{Source, use_schedule};
use super::model::Action;
use super::settings::Settings;
use crate::analysis::proof::OptimalProof;
use crate::simulation::schedule::{ScheduleQuery, cost_of};
use crate::space::Total;
use crate::space::number::brief;
use crate::ui::parts::proof::prices;
use crate::ui::parts::routes::{self, Part};
use crate::wording::grouped;

pub fn view(scene: &Scene, proof: &OptimalProof) -> Html {
    let served = scene.model.player.step;
    let choices = served.checked_sub(1).map(|request| {
        // The link names the request too, so that the choice does not follow to other steps.
        let word = move |server: usize| format!("{served}.{}", server + 1);
        let linked = scene.model.link.value(Settings::hand);
        let handed = (0..proof.opt.start.len()).find(|&server| word(server) == linked);
        let hand = scene.send.reform(move |server: Option<usize>| {
            Action::Show(Settings::hand.to(server.map(word).unwrap_or_default()))
        });
        let toggle = hand.reform(move |server| Some(server).filter(|_| handed != Some(server)));
        html! {
            <>
                { prices::choices(proof, request, handed, &toggle) }
                <Handed source={Source::of(scene)} query={handed.map(|server| proof.handing(request, server))}
                    paid={proof.opt.tally_after(request).cost} optimum={proof.cost()} cancel={hand.reform(|()| None)} />
            </>
        }
    });
    let hint = || html! { <p class="hint">{ "Step to a request, and you can hand it to another server." }</p> };
    html! { <>{ prices::theorem(proof) }{ choices.unwrap_or_else(hint) }{ prices::table(proof, served) }</> }
}

#[derive(PartialEq, Properties)]
struct HandedProps {
    source: Source,
    query: Option<ScheduleQuery>,
    /// What OPT paid before the request, and what it pays in all.
    paid: Total,
    optimum: Total,
    cancel: Callback<()>,
}

/// What the best schedule costs once the request has gone to another server.
#[component]
fn Handed(HandedProps { source, query, paid, optimum, cancel }: &HandedProps) -> Html {
    let schedule = use_schedule(source, query.clone(), cancel.clone());
    let outcome = query.as_ref().zip(schedule).map(|(query, schedule)| {
        let routes = match schedule {
            Ok(routes) => routes,
            Err(meanwhile) => return meanwhile,
        };
        let cost = paid + cost_of(&routes);
        let verdict = match cost.cmp(optimum) {
            Ordering::Greater => format!("{} more than OPT", brief(cost - optimum)),
            _ => "the same as OPT".to_owned(),
        };
        let earlier = match query.requests.start {
            0 => String::new(),
            count => format!(" It keeps OPT’s moves up to request {}, which cost {}, and goes on:", grouped(count), brief(*paid)),
        };
        html! {
            <>
                <p>{ "The best schedule then costs " }<b>{ brief(cost) }</b>{ format!(", {verdict}.{earlier}") }</p>
                { routes::view(&source.problem().metric, &routes, Part::First) }
            </>
        }
    });
    html! { <div class="handed" role="status" aria-label="With that choice">{ for outcome }</div> }
}
