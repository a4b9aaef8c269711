//! The panel that draws WFA's work function, and the terms of its sentence that point into it.

use std::rc::Rc;

use yew::prelude::*;

use super::Scene;
use super::follow_up::{Source, use_answer, use_schedule};
use super::model::Action;
use super::moment::Picture;
use super::settings::{Panel, Settings};
use crate::simulation::schedule::{ScheduleQuery, cost_of};
use crate::simulation::work::{Candidate, WorkHistory, candidates};
use crate::simulation::{Problem, ServerProblem, ServerStep};
use crate::space::number::{brief, brief_sum};
use crate::space::{Metric, Place};
use crate::task::follow_up::CheckpointQuery;
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::routes::{self, Part, server_badge};
use crate::ui::parts::widgets::{alert, term};
use crate::ui::parts::work::{WorkPicture, name};

const ROWS_AT_A_TIME: usize = 20;

#[derive(PartialEq, Properties)]
struct Props {
    source: Source,
    served: usize,
    /// WFA's servers before its latest step, and that step.
    servers: Vec<Place>,
    step: Option<ServerStep>,
    selected: Option<Vec<Place>>,
    select: Callback<Vec<Place>>,
}

pub fn view(scene: &Scene) -> Html {
    let (Picture::Servers(servers, step), Problem::Servers(problem)) =
        (&scene.moment.lanes[scene.model.focus()].picture, &scene.run.scenario.problem)
    else {
        return Html::default();
    };
    html! {
        <WorkPanel source={Source::of(scene)} served={scene.model.player.step} servers={servers.clone()} step={step.clone()}
            selected={selected(scene, problem)} select={select(scene, problem)} />
    }
}

/// The configuration that the link's `cell` names, in order.
fn selected(scene: &Scene, problem: &ServerProblem) -> Option<Vec<Place>> {
    let text = scene.model.link.value(Settings::cell);
    let places = text.split(',').map(|word| problem.metric.locate(word).ok());
    let mut places: Vec<Place> = places.collect::<Option<_>>()?;
    places.sort_unstable();
    (places.len() == problem.start.len()).then_some(places)
}

/// Opens the panel on a configuration. Choosing the selected one again clears the choice.
fn select(scene: &Scene, problem: &ServerProblem) -> Callback<Vec<Place>> {
    let (metric, send) = (Rc::clone(&problem.metric), scene.send.clone());
    let is_open = scene.model.panel() == Panel::Work;
    let current = selected(scene, problem).filter(|_| is_open);
    scene.send.reform(move |places: Vec<Place>| {
        if !is_open {
            send.emit(Action::Show(Settings::panel.to(Panel::Work)));
        }
        let new = places.iter().filter(|_| current.as_ref() != Some(&places));
        let labels: Vec<_> = new.map(|&place| metric.label(place)).collect();
        Action::Show(Settings::cell.to(labels.join(",")))
    })
}

#[component]
fn WorkPanel(Props { source, served, servers, step, selected, select }: &Props) -> Html {
    let (problem, node, extra_rows) = (source.problem(), use_node_ref(), use_state(|| 0));
    let (metric, room) = (&*problem.metric, use_size(&node));
    let history = use_memo(Rc::clone(&source.run), |_| WorkHistory::new(problem));
    let history = Option::as_ref(&history);
    let is_short = history.is_some_and(|history| history.is_short(problem));
    let checkpoints = use_answer(source, history.map(|_| CheckpointQuery), is_short);
    let table = history.zip(checkpoints.as_ref().and_then(|answer| answer.as_ref().ok()));
    let table = table.map(|(own, checkpoints)| (own, own.at(problem, checkpoints, *served)));

    let query = selected.clone().map(|end| ScheduleQuery {
        start: problem.start.clone(),
        requests: 0..*served,
        first_server: None,
        end,
    });
    let schedule = use_schedule(source, query, select.reform(|()| Vec::new()));
    let schedule = match selected.as_ref().zip(schedule) {
        Some((places, Ok(routes))) => html! {
            <>
                <p><b>{ format!("w({}) = {}", name(metric, places), brief(cost_of(&routes))) }</b>{ ", by this schedule:" }</p>
                { routes::view(metric, &routes, Part::Last) }
            </>
        },
        Some((_, Err(meanwhile))) => meanwhile,
        None => {
            html! { <p class="hint">{ "Each value is the cheapest way to serve the requests so far and end there. Choose one to see how." }</p> }
        }
    };

    let mut compared =
        step.as_ref().map_or_else(Vec::new, |step| candidates(metric, servers, step));
    let mut own = servers.clone();
    step.iter().for_each(|step| step.apply(&mut own));
    own.sort_unstable();
    let work = compared.iter().find(|other| other.places == own).map_or(0, |own| own.work);
    compared.retain(|candidate| candidate.distance > 0);
    let picture = WorkPicture {
        metric,
        table: table.as_ref().map(|(history, table)| (&history.sites[..], table)),
        own: (own, work),
        candidates: compared,
        selected: selected.as_deref(),
        select: select.clone(),
    };
    let note = match (history, &checkpoints) {
        (None, _) => {
            Some("There are too many configurations to keep, so these are only WFA’s candidates.")
        }
        (_, None) => Some("Working out the other configurations…"),
        _ => None,
    };
    let setting = source.run.setting;
    let optimum = if setting.h == setting.k { "OPT so far" } else { "minimum" };
    let (rows, setter) = (*extra_rows, extra_rows.setter());
    let more = Callback::from(move |()| setter.set(rows + ROWS_AT_A_TIME));
    html! {
        <>
            <div class="work-head"><b>{ term("work-function", "Work function") }</b>{ picture.legend(optimum) }</div>
            { for checkpoints.iter().filter_map(|answer| answer.as_ref().err()).map(alert) }
            <div class="work-room">
                <div class="work-measure" ref={node} />
                <div class="work-values">
                    if room.0 > 0.0 { { picture.view(room, rows, more) } }
                    { for note.map(|note| html! { <p class="hint">{ note }</p> }) }
                </div>
            </div>
            <div class="work-schedule" tabindex="0">{ schedule }</div>
        </>
    }
}

/// WFA's `sentence` and the line of sums under it, with each sum a button for its cell.
/// None for another algorithm, and before the first request.
pub fn tied_to_cells(scene: &Scene, sentence: &str) -> Option<(Html, Html)> {
    let (Picture::Servers(servers, Some(step)), Problem::Servers(problem)) =
        (&scene.moment.lanes[scene.model.focus()].picture, &scene.run.scenario.problem)
    else {
        return None;
    };
    let compared = candidates(&problem.metric, servers, step);
    let Some(moved) = compared.first().map(|_| step.moves.first())? else {
        return Some((
            sentence.into(),
            html! { <p class="compared">{ "Work + distance: nothing to compare" }</p> },
        ));
    };
    let selected = selected(scene, problem).filter(|_| scene.model.panel() == Panel::Work);
    // Opening the panel would end a quiz.
    let select = (!scene.model.is_quiz()).then(|| select(scene, problem));
    let tie = |candidate: &Candidate, has_badge| {
        let state =
            (candidate.server == moved.server, selected.as_ref() == Some(&candidate.places));
        sum_button(&problem.metric, candidate, has_badge, state, select.as_ref())
    };
    let chosen = compared.iter().find(|candidate| candidate.server == moved.server)?;
    let (before, after) = sentence.rsplit_once(&brief_sum(chosen.work, chosen.distance.into()))?;
    Some((
        html! { <>{ before }{ tie(chosen, false) }{ after }</> },
        html! { <p class="compared">{ "Work + distance" }{ for compared.iter().map(|own| tie(own, true)) }</p> },
    ))
}

fn sum_button(
    metric: &Metric,
    Candidate { server, places, work, distance }: &Candidate,
    has_badge: bool,
    (is_chosen, is_selected): (bool, bool),
    select: Option<&Callback<Vec<Place>>>,
) -> Html {
    let title = format!("w({}) + distance", name(metric, places));
    let places = places.clone();
    html! {
        <button class={classes!("work-sum", is_chosen.then_some("chosen"))} {title} aria-pressed={is_selected.to_string()}
            disabled={select.is_none()} onclick={select.map(|select| select.reform(move |_| places.clone()))}>
            if has_badge { { server_badge(*server) }<span class="unseen">{ ": " }</span> }
            { brief_sum(*work, (*distance).into()) }
        </button>
    }
}
