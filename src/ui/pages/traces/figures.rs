//! What the views of a trace's results share.

use std::rc::Rc;

use web_sys::Blob;
use yew::prelude::*;

use super::model::Outcome;
use super::settings::Settings;
use crate::plot::{Chart, Scale, TraceCharts};
use crate::task::trace::TraceTask;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::page::PageProps;

#[derive(Clone, PartialEq, Properties)]
pub struct OutcomeProps {
    pub page: PageProps,
    pub outcome: Rc<Outcome>,
    /// How to ask the worker more about the trace, while it is free.
    #[prop_or_default]
    pub trace: Option<(TraceTask, Blob)>,
}

/// A view, and the scales of its first chart.
pub struct Shown {
    pub scales: (Scale, Scale),
    pub body: Html,
}

impl OutcomeProps {
    pub fn charts(&self) -> TraceCharts<'_> {
        let Outcome { sweep, rows, requests, .. } = &*self.outcome;
        let [x, y] = [Settings::k_scale, Settings::y_scale].map(|key| self.page.link.value(key).0);
        TraceCharts { rows, algorithms: &sweep.algorithms, requests: *requests, x, y }
    }
}

pub fn figure_of(
    caption: Html,
    name: &str,
    chart: Chart,
    csv: Option<Callback<(), String>>,
) -> Html {
    html! {
        <figure>
            <figcaption>{ caption }</figcaption>
            <ChartView chart={Rc::new(chart)} file_name={format!("trace-{name}")} {csv} />
        </figure>
    }
}
