//! The work function at one step, as a heat map or as a list from the cheapest configuration up.

mod cell;
mod heat_map;

pub use cell::name;

use yew::prelude::*;

use crate::offline::Configurations;
use crate::simulation::work::Candidate;
use crate::space::number::{brief, to_f64};
use crate::space::{Metric, Place, Total};
use crate::ui::parts::hooks::is_for_hall;
use crate::ui::parts::stage::rem;
use crate::ui::parts::widgets::{button, term};
use crate::wording::{counted, grouped};
use cell::Cell;
use heat_map::HeatMap;

const MOST_SITES_IN_HEAT_MAP: usize = 16;
/// In rems, as the style sheet has it.
const ROW_HEIGHT: f64 = 1.85;
const SMALLEST_TYPE: f64 = 0.75;

pub struct WorkPicture<'a> {
    pub metric: &'a Metric,
    /// The sites in order, and the values. None where there are too many, or until they are known.
    pub table: Option<(&'a [Place], &'a Configurations)>,
    /// Where WFA's servers stand, in order, and the work there.
    pub own: (Vec<Place>, Total),
    pub candidates: Vec<Candidate>,
    pub selected: Option<&'a [Place]>,
    pub select: Callback<Vec<Place>>,
}

impl WorkPicture<'_> {
    /// Fits `room`, unless the user has asked for `extra_rows`, which `more` does.
    pub fn view(&self, room: (f64, f64), extra_rows: usize, more: Callback<()>) -> Html {
        let Some((sites, table)) = self.table else { return self.candidates_alone() };
        let values = table.values();
        let [least, most] =
            [values.iter().min(), values.iter().max()].map(|end| *end.unwrap_or(&0));
        let cell = |index: usize| Cell {
            heat: 1.0 - to_f64(values[index] - least) / to_f64((most - least).max(1)),
            is_minimum: values[index] == least,
            is_in_support: table.is_in_support(self.metric, index),
            ..self.cell(table.places(index), values[index])
        };
        if self.own.0.len() == 2 && sites.len() <= MOST_SITES_IN_HEAT_MAP {
            let cells: Vec<_> = (0..values.len()).map(cell).collect();
            let map = HeatMap::new(self.metric, sites, &cells);
            let (size, smallest) = (map.type_size(room), SMALLEST_TYPE * rem());
            // A map that does not fit scrolls, which a clicker cannot do.
            if size >= smallest || !is_for_hall() {
                return map.view(size.max(smallest), size < smallest, &self.select);
            }
        }
        let mut order: Vec<usize> = (0..values.len()).collect();
        order.sort_by_key(|&index| values[index]);
        let marked = self.candidates.iter().map(|own| &own.places[..]).chain([&self.own.0[..]]);
        let marked: Vec<_> = marked.filter_map(|places| table.find(places)).collect();
        // The marked rows always show, and the cheapest of the others fill the room that is left.
        let is_marked = |rank: &usize| marked.contains(&order[*rank]);
        let (mut ranks, others): (Vec<_>, Vec<_>) = (0..order.len()).partition(is_marked);
        let fitting = ((room.1 / rem() / ROW_HEIGHT) as usize).saturating_sub(1 + ranks.len());
        ranks.extend(others.into_iter().take(fitting.max(2) + extra_rows));
        ranks.sort_unstable();
        let rows: Vec<_> =
            ranks.into_iter().map(|rank| self.row(Some(rank), &cell(order[rank]))).collect();
        let hidden = values.len() - rows.len();
        html! {
            <>
                <ol class="work-list" aria-label="Configurations, the cheapest first">{ for rows }</ol>
                if hidden > 0 {
                    <p class="row small hint">{ format!("{} not shown", counted(hidden, "configuration")) }{ button("Show more", more) }</p>
                }
            </>
        }
    }

    /// What the marks mean. `optimum` names what the minimum is.
    pub fn legend(&self, optimum: &str) -> Html {
        let least = self.table.and_then(|(_, table)| table.values().iter().min());
        html! {
            <ul class="work-legend" aria-label="Marks">
                if let Some(&least) = least {
                    <li><i class="minimum" />{ term("work-minimum", &format!("{optimum}: {}", brief(least))) }</li>
                    <li><i class="support" />{ term("support", "support") }</li>
                }
                <li><i class="own" />{ "WFA" }</li>
                <li><i class="candidate" />{ term("candidate", "compared") }</li>
            </ul>
        }
    }

    fn candidates_alone(&self) -> Html {
        let mut cells: Vec<_> = self.candidates.iter().map(|own| (own.work, &own.places)).collect();
        cells.push((self.own.1, &self.own.0));
        cells.sort_unstable();
        cells.dedup();
        let row =
            |(work, places): (Total, &Vec<Place>)| self.row(None, &self.cell(places.clone(), work));
        html! { <ol class="work-list" aria-label="Candidates">{ for cells.into_iter().map(row) }</ol> }
    }

    fn cell(&self, places: Vec<Place>, work: Total) -> Cell {
        let leads_here = |own: &&Candidate| own.places == places;
        Cell {
            work,
            heat: 0.0,
            is_minimum: false,
            is_in_support: false,
            is_own: places == self.own.0,
            candidates: self.candidates.iter().filter(leads_here).cloned().collect(),
            is_selected: self.selected == Some(&places),
            places,
        }
    }

    fn row(&self, rank: Option<usize>, cell: &Cell) -> Html {
        let name = name(self.metric, &cell.places);
        let lead = html! {
            <>
                { for rank.map(|rank| html! { <small>{ format!("{}.", grouped(rank + 1)) }</small> }) }
                <span class="places" title={name.clone()}>{ name }</span>
            </>
        };
        html! { <li>{ cell.button(self.metric, lead, &self.select) }</li> }
    }
}
