//! The rule's worst case for each small k, worked out as it is typed.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::task::verdict::{Finding, Judge, Row};
use crate::ui::parts::widgets::{alert, term};
use crate::ui::parts::worker::{self, Progress, Running};

/// Cancelling a worker costs a fresh one, so the work waits for a pause in the typing.
const PAUSE_MS: u32 = 150;

#[derive(Default)]
struct Results {
    findings: Vec<Finding>,
    /// The findings are those of an earlier text.
    is_outdated: bool,
    is_done: bool,
    running: Option<Running>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub rule: Algorithm,
    /// Follows a link.
    pub go: Callback<String>,
}

#[component]
pub fn Verdict(Props { rule, go }: &Props) -> Html {
    let (results, redraw) = (use_mut_ref(Results::default), use_force_update());
    let shared = Rc::clone(&results);
    use_effect_with(rule.clone(), move |rule| {
        let text = rule.rule().map(|written| written.text.clone()).unwrap_or_default();
        let (judge, results) = (Judge { name: rule.id().to_owned(), text }, Rc::clone(&shared));
        (shared.borrow_mut().is_outdated, shared.borrow_mut().is_done) = (true, false);
        redraw.force_update();
        let pause = Timeout::new(PAUSE_MS, move || start(&judge, &results, redraw));
        move || drop((pause, shared.borrow_mut().running.take()))
    });
    let Results { findings, is_outdated, is_done, .. } = &*results.borrow();
    let (mut lines, mut remarks) = (Vec::new(), Vec::new());
    let button = |text: &'static str, label: Option<String>, link: String| {
        html! { <button aria-label={label} disabled={*is_outdated} onclick={go.reform(move |_| link.clone())}>{ text }</button> }
    };
    for finding in findings {
        match finding {
            Finding::Row(Row { k, space, ratio, best, link }) => lines.push(html! {
                <tr>
                    <td>{ k }</td><td>{ space }</td><td>{ ratio }</td><td>{ best }</td>
                    <td>{ button("Play", Some(format!("Play the worst sequence for k = {k}")), format!("{link}&play=1")) }</td>
                </tr>
            }),
            Finding::Remark(remark) => remarks.push(html! { <p class="hint">{ remark }</p> }),
            Finding::Stopped(error) => remarks.push(alert(error)),
        }
    }
    let reads_weight = crate::rule::reads_weight(rule);
    let (caption, plot, target, beside) = match rule.runs_a_cache() {
        true => (
            if reads_weight {
                "Worst case, with and without weights"
            } else {
                "Worst case, in plain paging"
            },
            "Plot it on a real trace, beside LRU",
            "traces?sample=1",
            "lru,opt",
        ),
        false => (
            "Worst case, on a line",
            "Plot it on random requests, beside DC",
            "ratio?space=line&k=2..8&n=2000",
            "dc",
        ),
    };
    let has_coins = rule.is_randomised() && rule.runs_a_cache();
    let headings = [
        "k",
        "On",
        "Its ratio",
        if has_coins { "Best randomised" } else { "Best deterministic" },
        "Worst sequence",
    ];
    let plotted = Link::parse(target).having(Draft::algorithms, format!("{},{beside}", rule.id()));
    html! {
        <div class={classes!("rule-verdict", is_outdated.then_some("outdated"))} aria-busy={(!is_done).to_string()}>
            <table>
                <caption>{ term("worst-case", caption) }<span class="hint">{ if *is_done { "" } else { " solving…" } }</span></caption>
                <thead><tr>{ for headings.map(|heading| html! { <th>{ heading }</th> }) }</tr></thead>
                <tbody>{ for lines }</tbody>
            </table>
            <>{ for remarks }</>
            { button(plot, None, plotted.to_string()) }
        </div>
    }
}

fn start(judge: &Judge, results: &Rc<RefCell<Results>>, redraw: UseForceUpdateHandle) {
    let shared = Rc::clone(results);
    let running = worker::spawn(judge, &JsValue::NULL, move |progress| {
        let mut results = shared.borrow_mut();
        if std::mem::take(&mut results.is_outdated) {
            results.findings.clear();
        }
        results.is_done = !matches!(progress, Progress::Update(_));
        match progress {
            Progress::Update(finding) => results.findings.push(finding),
            Progress::Failed(error) => results.findings.push(Finding::Stopped(error)),
            Progress::Done => {}
        }
        drop(results);
        redraw.force_update();
    });
    results.borrow_mut().running = Some(running);
}
