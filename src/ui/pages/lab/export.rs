//! The stage as an SVG that stands alone, and the steps as a table.

use wasm_bindgen::JsCast;
use web_sys::{Element, NodeList};

use super::run::{Replays, Run};
use crate::algorithm::Algorithm;
use crate::report::table::{Cell, Table};
use crate::simulation::Problem;
use crate::space::Total;
use crate::ui::parts::background;
use crate::ui::parts::browser::{document, window};

const CAPTION_HEIGHT: f64 = 44.0;

/// Outside the page there is no style sheet, so these become attributes.
const PAINT: [&str; 11] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "font-weight",
    "text-anchor",
    "opacity",
];

fn elements(list: NodeList) -> impl Iterator<Item = Element> {
    (0..list.length()).filter_map(move |index| list.item(index)).map(JsCast::unchecked_into)
}

fn style_of(element: &Element, property: &str) -> Option<String> {
    window().get_computed_style(element).ok()??.get_property_value(property).ok()
}

/// The stage that is on the screen.
pub fn stage() -> Option<String> {
    stage_in(&document().query_selector("#app").ok()??, "")
}

/// The stage inside `holder`, at rest and on the exports' background, if it has been drawn.
pub fn stage_in(holder: &Element, caption: &str) -> Option<String> {
    let stage = holder.query_selector(".stage").ok()??;
    let root = document().document_element()?;
    // The page takes the other theme only while its colours are read, and is never painted so.
    root.set_attribute("data-exporting", if background::is_dark() { "dark" } else { "light" })
        .ok()?;
    let svg = picture_of(&stage, caption);
    root.remove_attribute("data-exporting").ok()?;
    svg
}

/// Every drawing on the stage, where it stands and in the colours that it has now.
fn picture_of(stage: &Element, caption: &str) -> Option<String> {
    stage.query_selector(".drawing").ok()??;
    let frame = stage.get_bounding_client_rect();
    let mut bottom: f64 = 0.0;
    let mut body = String::new();
    let line = style_of(stage, "--line")?;
    for lane in elements(stage.query_selector_all(".lane").ok()?) {
        let place = lane.get_bounding_client_rect();
        let (x, y) = (place.left() - frame.left() + 0.5, place.top() - frame.top() + 0.5);
        let (width, height) = (place.width() - 1.0, place.height() - 1.0);
        body += &format!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="8" fill="none" stroke="{line}"/>"#
        );
    }
    for drawing in elements(stage.query_selector_all(".drawing").ok()?) {
        let copy: Element = drawing.clone_node_with_deep(true).ok()?.unchecked_into();
        let shapes = |root: &Element| {
            root.query_selector_all("text, tspan, rect, circle, path").ok().map(elements)
        };
        for (shape, copied) in shapes(&drawing)?.zip(shapes(&copy)?) {
            for property in PAINT {
                copied.set_attribute(property, &style_of(&shape, property)?).ok()?;
            }
        }
        for credit in elements(copy.query_selector_all(".credit").ok()?) {
            let style = credit.get_attribute("style")?;
            credit.set_attribute("style", &format!("transform-box:fill-box;{style}")).ok()?;
        }
        // These are drawn only so that they can fade out.
        elements(copy.query_selector_all(".wiped, .leaving").ok()?).for_each(|gone| gone.remove());
        let place = drawing.get_bounding_client_rect();
        let (x, y) = (place.left() - frame.left(), place.top() - frame.top());
        bottom = bottom.max(y + place.height());
        body += &format!(r#"<g transform="translate({x:.1} {y:.1})">{}</g>"#, copy.inner_html());
    }
    let (paper, ink) = (style_of(stage, "--card")?, style_of(stage, "--ink")?);
    let (paper, ink) = (paper.trim(), ink.trim());
    if !caption.is_empty() {
        let text = caption.replace('&', "&amp;").replace('<', "&lt;");
        bottom += CAPTION_HEIGHT;
        body += &format!(
            r#"<text x="50%" y="{bottom:.1}" dy="-0.7em" text-anchor="middle" font-size="20" fill="{ink}">{text}</text>"#
        );
    }
    let (width, height) = (frame.width().ceil(), bottom.ceil());
    // The browser may write this entity, which XML does not define.
    let body = body.replace("&nbsp;", "&#160;");
    Some(format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif"><rect width="100%" height="100%" fill="{paper}"/>{body}</svg>"#
    ))
}

/// A row for each request, with each algorithm's cost so far. The seed shows that it is one run.
pub fn steps(run: &Run) -> Table {
    let problem = &run.scenario.problem;
    let mut rows: Vec<Vec<Cell>> = (0..run.len())
        .map(|index| vec![(index + 1).into(), Cell::Text(problem.request_label(index))])
        .collect();
    for lane in 0..run.scenario.algorithms.len() {
        let costs: Vec<Total> = match (&run.replays, problem) {
            (Replays::Caches(replays), Problem::Cache(problem)) => {
                let mut cache = replays[lane].cache_after(0);
                let cost_after = |&page| {
                    cache.serve(page);
                    cache.tally().cost
                };
                problem.requests.iter().map(cost_after).collect()
            }
            (Replays::Servers(replays), _) => {
                replays[lane].steps.iter().map(|step| step.tally.cost).collect()
            }
            _ => Vec::new(),
        };
        rows.iter_mut().zip(costs).for_each(|(row, cost)| row.push(Cell::Exact(cost)));
    }
    let mut names: Vec<_> = run.scenario.algorithms.iter().map(Algorithm::id).collect();
    if run.scenario.algorithms.iter().any(Algorithm::is_randomised) {
        names.push("seed");
        rows.iter_mut().for_each(|row| row.push(Cell::Text(run.scenario.seed.to_string())));
    }
    Table::new(&["step", "request"].into_iter().chain(names).collect::<Vec<_>>(), rows)
}
