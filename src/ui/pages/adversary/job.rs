//! The three modes that compute in the worker, and start as soon as their settings are right.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{ModeProps, length_of, mode_of};
use crate::adversary::{self, Find, MAX_SEARCH_LENGTH, MAX_STATES, MAX_YAO_LENGTH, Solution, Yao};
use crate::document::arena_draft::ArenaDraft;
use crate::error::{Result, grouped};
use crate::ui::parts::widgets::{alert_in, button, colour_style, progress};
use crate::ui::parts::worker::{self, Pace, Progress, Task};

pub const SEARCH_ROUNDS: usize = 30_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Solve(ArenaDraft),
    Search { draft: ArenaDraft, length: usize },
    Yao { weights: Vec<f64>, k: usize, length: usize, seed: u64 },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum News {
    States(usize),
    Solved(Solution),
    /// The rounds done, and the best so far.
    Searched(usize, Find),
    Sampled(Yao),
}

impl Job {
    fn of(ModeProps { page, arena, draft }: &ModeProps) -> Result<Self> {
        let (link, draft, k) = (&page.link, draft.clone(), arena.k);
        Ok(match mode_of(link) {
            "solve" => Self::Solve(draft),
            "search" => Self::Search { draft, length: length_of(link, k, MAX_SEARCH_LENGTH)? },
            _ => {
                let weights = super::yao::weights_of(link.get("weights"), k)?;
                Self::Yao {
                    weights,
                    k,
                    length: length_of(link, k, MAX_YAO_LENGTH)?,
                    seed: arena.seed,
                }
            }
        })
    }

    fn outcome(self, tell: &mut dyn FnMut(&dyn Fn() -> News)) -> Result<News> {
        Ok(match self {
            Self::Solve(draft) => {
                News::Solved(adversary::solve(&draft.to_arena()?, MAX_STATES, &mut |states| {
                    tell(&|| News::States(states))
                })?)
            }
            Self::Search { draft, length } => {
                let mut best = Find::default();
                adversary::search(
                    &draft.to_arena()?,
                    length,
                    SEARCH_ROUNDS,
                    &mut |round, better| {
                        if let Some(better) = better {
                            best = better.clone();
                        }
                        tell(&|| News::Searched(round, best.clone()));
                    },
                );
                News::Searched(SEARCH_ROUNDS, best)
            }
            Self::Yao { weights, k, length, seed } => {
                News::Sampled(adversary::yao(&weights, k, length, seed))
            }
        })
    }
}

impl Task for Job {
    const NAME: &str = "adversary";
    type Update = Result<News>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let mut pace = Pace::start();
        let outcome = self.outcome(&mut |news| {
            if pace.is_due() {
                send(Ok(news()));
            }
        });
        send(outcome);
    }
}

#[component]
pub fn JobView(props: &ModeProps) -> Html {
    let job = Job::of(props);
    // Each is held with the job that it is about, so that a new job starts with a clean slate.
    let heard = use_state(|| None::<(Job, Result<News>)>);
    let stopped = use_state(|| None::<Job>);
    let running = job.clone().ok().filter(|job| stopped.as_ref() != Some(job));
    let (hear, stop) = (heard.setter(), stopped.setter());
    use_effect_with(running.clone(), move |running| {
        let task = running.clone().map(|job| {
            stop.set(None);
            worker::spawn(&job.clone(), &JsValue::NULL, move |progress| match progress {
                Progress::Update(news) => hear.set(Some((job.clone(), news))),
                Progress::Done => stop.set(Some(job.clone())),
                Progress::Failed(error) => {
                    hear.set(Some((job.clone(), Err(error))));
                    stop.set(Some(job.clone()));
                }
            })
        });
        move || drop(task)
    });
    let heard = heard.as_ref().filter(|(about, _)| Ok(about) == job.as_ref()).map(|(_, news)| news);
    let (news, arena) = (heard.and_then(|news| news.as_ref().ok()), &props.arena);
    let error = job.as_ref().err().or(heard.and_then(|news| news.as_ref().err()));
    let (label, done) = match news {
        Some(News::States(states)) => (format!("{} states", grouped(states)), None),
        Some(&News::Searched(rounds, _)) => {
            ("Searching".to_owned(), Some(rounds as f64 / SEARCH_ROUNDS as f64))
        }
        _ => ("Working".to_owned(), None),
    };
    let is_whole = error.is_some()
        || matches!(
            news,
            Some(News::Solved(_) | News::Sampled(_) | News::Searched(SEARCH_ROUNDS, _))
        );
    let status = match running {
        _ if is_whole => Html::default(),
        Some(job) => {
            progress(label, done, Callback::from(move |()| stopped.set(Some(job.clone()))))
        }
        None => {
            html! { <div class="row">{ "Cancelled." }{ button("Start again", Callback::from(move |()| stopped.set(None))) }</div> }
        }
    };
    html! {
        <section class="card stack game" aria-label="Result" style={colour_style(&arena.algorithm)}>
            { for error.map(|error| alert_in(error, props.page.link.get(error.field()))) }
            { status }
            { match news {
                Some(News::Solved(solution)) => super::solve::view(arena, solution),
                Some(News::Searched(rounds, best)) => super::search::view(arena, *rounds, best),
                Some(News::Sampled(yao)) => super::yao::view(arena.k, yao),
                Some(News::States(_)) | None => Html::default(),
            } }
        </section>
    }
}
