//! "Yao's principle": a lower bound for every randomised algorithm, from one distribution.

use std::rc::Rc;

use yew::prelude::*;

use super::board::{explained, figure};
use crate::adversary::{PrefixCosts, Yao};
use crate::algorithm::{harmonic_number, marker};
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation::ratio;
use crate::space::number::rounded;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::widgets::{math, prose};
use crate::wording::{counted, grouped};

const HISTOGRAM_BINS: usize = 40;

pub fn view(k: usize, yao: &Yao) -> Html {
    let Some(&PrefixCosts { length, best, opt, margin }) = yao.prefixes.last() else {
        return Html::default();
    };
    let (bound, harmonic) = (ratio(best, opt), harmonic_number(k));
    let (phase, requests) = ((k + 1) as f64 * harmonic, counted(length, "request"));
    let sentence = bound.map_or("OPT paid nothing in any trial, so there is no ratio. Try more requests.".to_owned(), |bound| {
        format!(
            "On {requests} drawn like this, every deterministic algorithm averages at least {bound:.2} times what OPT does. \
             A randomised one is a mixture of those, so on some sequence it does no better."
        )
    });
    html! {
        <>
            <dl class="figures large">
                { figure("Lower bound", bound.map_or("–".to_owned(), |bound| format!("{bound:.2}"))) }
                { figure("Best deterministic", rounded(best)) }
                { explained("opt", "OPT", format!("{opt:.2} ± {margin:.2}")) }
                { explained("harmonic", "Hₖ", format!("{harmonic:.2}")) }
            </dl>
            <p class="sentence" role="status">{ sentence }</p>
            <div class="halves">
                <ChartView chart={Rc::new(convergence(yao, harmonic, phase))} file_name="yao" />
                if let Some(mean) = yao.mean_phase() {
                    <ChartView chart={Rc::new(phase_lengths(yao, phase))} file_name="phases">
                        <span class="hint">{ prose(&format!("Mean phase {mean:.2}; (k+1)Hₖ = {phase:.2}"), true) }</span>
                    </ChartView>
                }
            </div>
            <p class="hint">
                { format!("The cache starts with the k likeliest pages. The best rule evicts the least likely one, and its expected cost is exact. \
                    OPT’s is the mean of {} trials, with a 95% interval.", grouped(yao.trials)) }
                if yao.mean_phase().is_some() { { math(" Theory says that the bound is at least Hₖ/(1 + (k+1)Hₖ/n).") } }
            </p>
        </>
    }
}

fn convergence(yao: &Yao, harmonic: f64, phase: f64) -> Chart {
    let point = |&PrefixCosts { length, best, opt, margin }: &PrefixCosts| {
        let interval = ratio(best, opt + margin).zip(ratio(best, opt - margin));
        Some(Point { interval, ..Point::new(length as f64, ratio(best, opt)?) })
    };
    let lengths = || yao.prefixes.iter().map(|stage| stage.length as f64);
    let mut series = vec![Series::reference("Hₖ", lengths().map(|n| (n, harmonic)))];
    if yao.mean_phase().is_some() {
        series.push(Series::reference(
            "at least",
            lengths().map(|n| (n, harmonic / (1.0 + phase / n))),
        ));
    }
    series.push(Series::measured(
        "measured",
        Some(marker::ALGORITHM.colour()),
        yao.prefixes.iter().filter_map(point).collect(),
    ));
    let y = Axis::new("lower bound", Scale::Linear).including(harmonic).including(1.0);
    Chart {
        title: "The lower bound against the length".to_owned(),
        x: Axis::whole("requests, n", Scale::Log),
        y,
        series,
    }
}

fn phase_lengths(yao: &Yao, phase: f64) -> Chart {
    let total: f64 = yao.phase_counts.iter().copied().map(f64::from).sum();
    let shown = &yao.phase_counts[..yao.phase_counts.len().min(3 * phase as usize)];
    let width = shown.len().div_ceil(HISTOGRAM_BINS).max(1);
    let bin = |(index, counts): (usize, &[u32])| {
        let share =
            counts.iter().copied().map(f64::from).sum::<f64>() / total / counts.len() as f64;
        Point::new((index * width) as f64 + (counts.len() - 1) as f64 / 2.0, 100.0 * share)
    };
    let points: Vec<Point> = shown.chunks(width).enumerate().map(bin).collect();
    let top = points.iter().map(|point| point.y).fold(0.0, f64::max);
    let series = vec![
        Series::reference("(k+1)Hₖ", [(phase, 0.0), (phase, top)]),
        Series::measured("measured", Some(marker::ALGORITHM.colour()), points),
    ];
    let y = Axis::new("% of phases", Scale::Linear).including(0.0);
    Chart {
        title: "How long phases last".to_owned(),
        x: Axis::whole("requests in a phase", Scale::Linear),
        y,
        series,
    }
}
