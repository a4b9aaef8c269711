//! Puts the run's next step to the student as a question, and marks the answers.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::moment::{Moment, Picture};
use super::run::{Replays, Run};
use super::settings::{Panel, Settings};
use crate::algorithm::fwf;
use crate::analysis::quiz::{Answer, Reply, Verdict};
use crate::analysis::row::RowCheck;
use crate::simulation::Problem;
use crate::text::field::{optional, whole_number};
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::quiz::sheet::Sheet;
use crate::ui::parts::quiz::{self, CheckedRow, Options, Question};
use crate::ui::parts::widgets::{Field, alert, button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Rc<Run>,
    pub moment: Rc<Moment>,
    pub lane: usize,
    pub step: usize,
    pub answers: String,
    pub row: String,
    pub exercise: String,
    pub send: Callback<Action>,
}

/// The verdict on a `reply` for the request with this number.
fn mark(run: &Run, lane: usize, (request, reply): (usize, Reply)) -> Option<Verdict> {
    let algorithm = &run.scenario.algorithms[lane];
    let answer = match (&run.replays, &run.scenario.problem) {
        (Replays::Caches(replays), Problem::Cache(problem)) => {
            Answer::of_cache(algorithm, &problem.names, &replays[lane].frame(request))?
        }
        (Replays::Servers(replays), Problem::Servers(problem)) => {
            let (servers, step) =
                (replays[lane].servers_after(request - 1), &replays[lane].steps[request - 1]);
            Answer::of_servers(algorithm, &problem.metric, &servers, step)
        }
        _ => return None,
    };
    Some(answer.mark(reply))
}

#[component]
pub fn Practice(Props { run, moment, lane, step, answers, row, exercise, send }: &Props) -> Html {
    let (problem, algorithm, next) =
        (&run.scenario.problem, &run.scenario.algorithms[*lane], step + 1);
    let marking = use_memo((Rc::clone(run), *lane, answers.clone()), |(run, lane, answers)| {
        let sheet = Sheet::read(answers, algorithm.id(), run.len());
        let verdicts = sheet.first_tries().filter_map(|answer| mark(run, *lane, answer));
        let score = verdicts
            .fold((0, 0), |(right, all), verdict| (right + usize::from(verdict.is_right), all + 1));
        let latest =
            sheet.answers.last().and_then(|&answer| Some((answer.0, mark(run, *lane, answer)?)));
        (Rc::new(sheet), score, latest)
    });
    let checked = use_memo((Rc::clone(run), *lane, row.clone()), |(run, lane, row)| {
        let (Replays::Caches(replays), Problem::Cache(problem)) =
            (&run.replays, &run.scenario.problem)
        else {
            return None;
        };
        let check = RowCheck {
            problem,
            algorithm: &replays[*lane].algorithm,
            cache: replays[*lane].cache_after(0),
        };
        (!row.trim().is_empty()).then(|| CheckedRow::new(&check, row))
    });
    let (sheet, (right, asked), latest) = &*marking;
    let options = match (&moment.lanes[*lane].picture, problem) {
        (Picture::Cache(frame), Problem::Cache(problem)) if frame.slots.len() == frame.size => {
            let pages = frame.slots.iter().map(|slot| problem.names.name(slot.0)).collect();
            Options::Pages { pages, can_flush: moment.lanes[*lane].algorithm == fwf::ALGORITHM }
        }
        (Picture::Cache(_), _) => Options::Room,
        (Picture::Servers(servers, _), _) => Options::Servers(servers.len()),
    };
    let (sheet, own) = (Rc::clone(sheet), send.clone());
    let answer = send.reform(move |reply| {
        own.emit(Action::Show(Settings::answers.to(sheet.with(next, reply))));
        Action::Forward
    });
    let mistake = optional(exercise, Settings::exercise.name, whole_number).err();
    let own = send.clone();
    let restart = send.reform(move |()| {
        own.emit(Action::Show(Settings::answers.to("")));
        Action::Seek(0)
    });
    html! {
        <>
            if next <= run.len() {
                { quiz::question(&Question { who: algorithm.name(), number: next, request: problem.request_label(*step), options }, &answer) }
            } else {
                <p class="asked">{ "There are no more requests. Add some, or start again." }</p>
            }
            { quiz::verdict(latest.as_ref().filter(|(request, _)| request == step)) }
            if *asked > 0 || *step > 0 {
                <div class="row small">
                    if *asked > 0 { <span>{ format!("{right} of {asked} right at the first try") }</span> }
                    <span class="push">{ button("Start again", restart) }</span>
                </div>
            }
            <div class="exercises row small">
                { button("New exercise", send.reform(|()| Action::Exercise(new_seed().to_string()))) }
                { Field::new("Exercise number", exercise, send.reform(Action::Exercise)).placeholder("number").invalid(mistake.is_some()).text() }
                { button("Print a sheet", send.reform(|()| Action::Show(Settings::panel.to(Panel::Sheet)))) }
            </div>
            <>{ for mistake.iter().map(alert) }</>
            if problem.kind().is_cache() {
                { quiz::row(row, checked.as_ref().as_ref(), send.reform(|row| Action::Show(Settings::row.to(row))), &send.reform(Action::Seek)) }
            }
        </>
    }
}
