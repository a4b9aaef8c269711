//! A lesson's plot of the best ratio for two servers on 0, 1 and B, as B grows.

use std::f64::consts::E;
use std::rc::Rc;

use yew::prelude::*;

use super::work::use_work;
use crate::algorithm::best;
use crate::best::BestRatio;
use crate::document::arena_draft::ArenaDraft;
use crate::error::Result;
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::task::best::BestRatios;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::widgets::alert;

const PRICES: [u32; 10] = [2, 3, 4, 5, 7, 10, 14, 20, 28, 40];

#[component]
pub fn SkiRentalPlot() -> Html {
    let instance = |price| {
        ArenaDraft { line: format!("0 1 {price}"), ..ArenaDraft::default() }
            .to_arena()?
            .best_instance()
    };
    let work =
        use_work(Some(PRICES.into_iter().map(instance).collect::<Result<_>>().map(BestRatios)));
    let point = |(price, ratio): (u32, &BestRatio)| Point {
        note: ratio.to_string(),
        ..Point::new(price.into(), ratio.upper)
    };
    let points =
        PRICES.into_iter().zip(work.update.as_deref().into_iter().flatten()).map(point).collect();
    let (ends, limit) = ([PRICES[0], PRICES[PRICES.len() - 1]].map(f64::from), E / (E - 1.0));
    let y = Axis::new("best ratio", Scale::Linear).including(1.5).including(limit);
    let chart = Chart {
        title: "The best ratio on the points 0, 1 and B".to_owned(),
        x: Axis::whole("B", Scale::Linear),
        y: Axis { places: Some(4), ..y },
        series: vec![
            Series::reference("limit", ends.map(|end| (end, limit))),
            Series::of(&best::ALGORITHM, points),
        ],
    };
    html! { <>{ for work.error.iter().map(alert) }<ChartView chart={Rc::new(chart)} file_name="ski-rental" /></> }
}
