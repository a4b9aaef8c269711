//! Which point the pointer or an arrow key picks.

use crate::plot::Spot;

impl Spot {
    /// Identifies the point, even after the chart is redrawn at another size.
    pub(super) fn key(&self) -> (usize, usize) {
        (self.series, self.point)
    }
}

fn least<'a>(spots: impl Iterator<Item = &'a Spot>, by: impl Fn(&Spot) -> f64) -> Option<Spot> {
    spots.min_by(|a, b| by(a).total_cmp(&by(b))).copied()
}

/// The spot nearest to a pixel, and how far off it is.
pub fn nearest(spots: &[Spot], x: f64, y: f64) -> Option<(Spot, f64)> {
    let distance =
        |spot: &Spot| libm::sqrt((spot.x - x) * (spot.x - x) + (spot.y - y) * (spot.y - y));
    least(spots.iter(), distance).map(|spot| (spot, distance(&spot)))
}

/// Left and right go along a series, and up and down from one series to the next.
/// None if `key` is not for the chart.
pub fn moved(spots: &[Spot], from: Option<Spot>, key: &str) -> Option<Spot> {
    let here = from.or(spots.first().copied())?;
    let mut own = spots.iter().filter(|spot| spot.series == here.series);
    let nearest_in = |other: Option<&Spot>| {
        let series = other?.series;
        least(spots.iter().filter(|spot| spot.series == series), |spot| (spot.x - here.x).abs())
    };
    let next = match key {
        "ArrowLeft" => own.rfind(|spot| spot.point < here.point).copied(),
        "ArrowRight" => own.find(|spot| spot.point > here.point).copied(),
        "Home" => own.next().copied(),
        "End" => own.next_back().copied(),
        "ArrowUp" => nearest_in(spots.iter().rfind(|spot| spot.series < here.series)),
        "ArrowDown" => nearest_in(spots.iter().find(|spot| spot.series > here.series)),
        _ => return None,
    };
    Some(next.unwrap_or(here))
}
