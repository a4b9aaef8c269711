//! Marker's or DC's rule in a few lines, with the lines that the latest step used lit.

use yew::prelude::*;

use super::moment::{Lane, Picture};
use super::player::Player;
use crate::algorithm::{Event, dc, marker};
use crate::simulation::{CacheFrame, Problem, ServerStep};
use crate::space::SpaceKind;
use crate::ui::parts::stage::Beat;

/// Each line, and whether it is in use.
type Lines = Vec<(&'static str, bool)>;

pub fn view(lane: &Lane, problem: &Problem, player: Player) -> Option<Html> {
    let lines = match &lane.picture {
        Picture::Cache(frame) if lane.algorithm == marker::ALGORITHM => {
            of_marker(frame, player.beat)
        }
        Picture::Servers(_, step) if lane.algorithm == dc::ALGORITHM => {
            of_dc(step.as_ref(), problem.kind())
        }
        _ => return None,
    };
    let line = |(index, &(text, is_in_use)): (usize, &(&'static str, bool))| {
        let class = text.starts_with(char::is_lowercase).then_some("continues");
        html! { <li {class} data-name={format!("line-{}", index + 1)} aria-current={is_in_use.then_some("step")}>{ text }</li> }
    };
    html! {
        <ol class="rule-lines" aria-label={format!("{}’s rule", lane.algorithm.name())}>
            { for lines.iter().enumerate().map(line) }
        </ol>
    }
    .into()
}

fn of_marker(frame: &CacheFrame, beat: Beat) -> Lines {
    let event = frame.step.map(|step| step.event);
    let [unmarks, evicts, loads] = match beat {
        Beat::Whole => [
            Beat::divides(frame),
            matches!(event, Some(Event::Evict(_))),
            event.is_some_and(|event| event != Event::Hit),
        ],
        Beat::Unmark => [true, false, false],
        Beat::Candidates | Beat::Coin => [false, true, false],
        Beat::Load => [false, false, true],
    };
    vec![
        ("On a hit, mark the page.", event == Some(Event::Hit)),
        ("On a miss: if all are marked, unmark all;", unmarks),
        ("evict a random unmarked page;", evicts),
        ("load the request, and mark it.", loads),
    ]
}

fn of_dc(step: Option<&ServerStep>, space: SpaceKind) -> Lines {
    let movers = step.map(|step| step.moves.len().min(2));
    let (one, several) = match space {
        SpaceKind::Line => (
            "Outside all servers: move the nearest.",
            "Between two: move both at equal speed, until one arrives.",
        ),
        _ => (
            "One server has a clear path: move it.",
            "Several have: move them at equal speed. Each stops when another gets in its way.",
        ),
    };
    let lines = ["A server is on the request: do nothing.", one, several];
    lines.into_iter().enumerate().map(|(count, line)| (line, movers == Some(count))).collect()
}
