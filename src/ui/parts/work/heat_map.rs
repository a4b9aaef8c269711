//! The work function of two servers: a triangle with a cell for each pair of sites.

use yew::prelude::*;

use super::Cell;
use crate::space::number::brief;
use crate::space::{Metric, Place};
use crate::ui::parts::stage::{rem, shortened};

const LONGEST_NAME: usize = 6;
/// A cell's least height, in ems: its value, and a candidate's distance under that.
const CELL_HEIGHT: f64 = 2.1;
const HEADING_HEIGHT: f64 = 1.4;

pub struct HeatMap<'a> {
    metric: &'a Metric,
    cells: &'a [Cell],
    /// The sites that are the first of some pair, and those that are the second.
    columns: Vec<Place>,
    rows: Vec<Place>,
    /// In ems.
    cell_width: f64,
    heading_width: f64,
}

impl<'a> HeatMap<'a> {
    pub fn new(metric: &'a Metric, sites: &[Place], cells: &'a [Cell]) -> Self {
        let axis = |side: usize| -> Vec<Place> {
            let is_used = |site: &Place| cells.iter().any(|cell| cell.places[side] == *site);
            sites.iter().copied().filter(is_used).collect()
        };
        let name = sites.iter().map(|&site| metric.label(site).chars().count()).max();
        let name = 0.65 * name.unwrap_or(1).min(LONGEST_NAME) as f64;
        let digits = cells.iter().map(|cell| brief(cell.work).len()).max().unwrap_or(1).max(2);
        let cell_width = (1.2 + 0.6 * digits as f64).max(name);
        let (columns, rows) = (axis(0), axis(1));
        Self { metric, cells, columns, rows, cell_width, heading_width: name + 0.5 }
    }

    /// The largest type, in pixels, at which it fits a room of this size.
    pub fn type_size(&self, (width, height): (f64, f64)) -> f64 {
        let across = self.heading_width + self.columns.len() as f64 * self.cell_width;
        let down = HEADING_HEIGHT + self.rows.len() as f64 * CELL_HEIGHT;
        (width / across).min(height / down).min(1.7 * rem())
    }

    /// A map that `scrolls` has the names of its columns at the top too.
    pub fn view(&self, type_size: f64, scrolls: bool, select: &Callback<Vec<Place>>) -> Html {
        let names = |sites: &[Place]| {
            let labels: Vec<_> = sites.iter().map(|&site| self.metric.label(site)).collect();
            shortened(&labels.iter().map(String::as_str).collect::<Vec<_>>(), LONGEST_NAME)
        };
        let row = |(&row, name): (&Place, String)| {
            let cell =
                |&column: &Place| match self.cells.iter().find(|own| own.places == [column, row]) {
                    Some(cell) => cell.button(self.metric, Html::default(), select),
                    None => html! { <span /> },
                };
            html! { <><b aria-hidden="true">{ name }</b>{ for self.columns.iter().map(cell) }</> }
        };
        let heading = |name| html! { <b aria-hidden="true">{ name }</b> };
        let headings =
            || html! { <><span />{ for names(&self.columns).into_iter().map(heading) }</> };
        let style = format!(
            "font-size:{type_size:.1}px;--heading:{:.2}em;--cell:{:.2}em;--columns:{};--rows:{}",
            self.heading_width,
            self.cell_width,
            self.columns.len(),
            self.rows.len(),
        );
        html! {
            <div class={classes!("heat-map", scrolls.then_some("tall"))} role="group" aria-label="Heat map" {style}>
                { for scrolls.then(headings) }
                { for self.rows.iter().zip(names(&self.rows)).map(row) }
                { headings() }
            </div>
        }
    }
}
