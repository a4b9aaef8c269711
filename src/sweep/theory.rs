//! What theory predicts for a sweep, as curves and in words.

use super::{Against, Row, Source, Sweep};
use crate::adversary::Workload;
use crate::algorithm::{Algorithm, Basis, Bound, Setting, adaptive_note, harmonic_number, wfa};
use crate::simulation::Problem;
use crate::space::{SpaceKind, number};
use crate::wording::{counted, listed};

/// A curve to measure against, at each of the sweep's sizes where it applies.
pub struct Reference {
    pub formula: &'static str,
    pub points: Vec<(f64, f64)>,
}

impl Sweep {
    fn is_one_way(&self) -> bool {
        matches!(&self.source, Source::Own(own) if own.is_one_way())
    }

    pub fn references(&self) -> Vec<Reference> {
        if self.is_one_way() {
            return Vec::new();
        }
        let (space, sizes) = (self.space(), self.sizes());
        let curve = |formula, value: &dyn Fn(f64, f64) -> Option<f64>| {
            let point = |&(k, h): &(usize, usize)| {
                let x = if self.is_over_h() { h } else { k };
                Some((x as f64, value(k as f64, h as f64)?))
            };
            Reference { formula, points: sizes.iter().filter_map(point).collect() }
        };
        let mut curves = Vec::new();
        if self.hs.is_empty() || !space.is_cache() {
            curves.push(curve("k", &|k, _| Some(k)));
        } else {
            curves.push(curve("k/(k−h+1)", &|k, h| Some(k / (k - h + 1.0))));
        }
        if self.algorithms.contains(&wfa::ALGORITHM) && space != SpaceKind::Line {
            curves.push(curve("2k − 1", &|k, _| Some(2.0 * k - 1.0)));
        }
        if space == SpaceKind::Paging && self.hs.is_empty() {
            // On k + 1 pages, Marker's bound is Hₖ itself.
            if sizes.iter().any(|&(k, _)| self.site_count(k) > k + 1) {
                curves.push(curve("2Hₖ − 1", &|k, _| Some(2.0 * harmonic(k) - 1.0)));
            }
            curves.push(curve("Hₖ", &|k, _| Some(harmonic(k))));
        } else if self.algorithms.iter().any(|one| one.has_exact_expectation(space)) {
            // Young's estimate holds once k/(k−h) passes e. Below that the bound is 2.
            let applies = |k: f64, h: f64| h < k && k / (k - h) >= std::f64::consts::E;
            let value = |k, h| applies(k, h).then(|| 2.0 * libm::log(k / (k - h)));
            curves.push(curve("2 ln(k/(k−h))", &value));
        }
        curves.retain(|curve| !curve.points.is_empty());
        curves
    }

    /// What is proven of `algorithm` at one size.
    fn bound(&self, algorithm: &Algorithm, k: usize, h: usize) -> Bound {
        // Counting the points of the user's own sequence takes a pass, and only tightens a bound.
        let points = self.workload().map_or(usize::MAX, |_| self.site_count(k));
        let setting = Setting { space: self.space(), k, h, points, options: self.options };
        match &self.source {
            Source::Own(own) => own.bound(algorithm, setting),
            Source::Workload { .. } => algorithm.bound(setting),
        }
    }

    /// What the sequence does, and then what is proven of the algorithms that are plotted.
    pub fn what_to_expect(&self) -> String {
        if self.is_one_way() {
            return "The distances are one-way, so none of the proven ratios applies.".to_owned();
        }
        // The formulas are those of the general case, not of k = 1 or h = 1.
        let k = self.largest_k().max(3);
        let h = if self.hs.is_empty() { k } else { k - 1 };
        let mut groups: Vec<(&str, Vec<String>)> = Vec::new();
        for algorithm in self.algorithms.iter().filter(|algorithm| !algorithm.is_opt()) {
            let (formula, name) =
                (self.bound(algorithm, k, h).formula, algorithm.name().to_owned());
            match groups.iter_mut().find(|(own, _)| *own == formula) {
                Some((_, names)) => names.push(name),
                None => groups.push((formula, vec![name])),
            }
        }
        let opening = match self.is_cruel() && self.algorithms.iter().any(Algorithm::is_randomised)
        {
            true => "were the coins hidden",
            false => "up to an additive constant",
        };
        let sites = match (self.workload().is_some() && self.site_count(k) == k + 1, self.space()) {
            (true, space) if space.is_cache() => " on k+1 pages",
            (true, _) => " on k+1 points",
            (false, _) => "",
        };
        let opening = format!(" Proven ratios{sites}, {opening}:");
        let mut text = self.about_sequence().to_owned();
        for (index, (formula, names)) in groups.iter().enumerate() {
            let lead = if index == 0 { opening.as_str() } else { "" };
            let end = if index + 1 == groups.len() { '.' } else { ';' };
            text += &format!("{lead} for {}, {formula}{end}", listed(names));
        }
        text
    }

    fn about_sequence(&self) -> &'static str {
        use SpaceKind::{Line, Paging, Tree, Weighted};
        match (self.workload(), self.space()) {
            (_, Paging) if !self.hs.is_empty() => {
                "OPT has only h frames. A bound of k/(k−h+1) means that twice the cache brings the ratio under 2. Marker’s sharpens to about 2 ln(k/(k−h)) once h is past 0.63k, and to 2 before that."
            }
            (_, Weighted) if !self.hs.is_empty() => {
                "OPT has only h frames. A bound of k/(k−h+1) means that twice the cache brings the ratio under 2."
            }
            _ if !self.hs.is_empty() => {
                "OPT has only h servers here, so ratios can fall below 1. Outside caching, spare servers bring no bound like k/(k−h+1)."
            }
            (Some(Workload::Uniform), Paging) => {
                "Each request is drawn uniformly from k+1 pages. Any full cache misses once in k+1 requests, and OPT once in (k+1)Hₖ, so Marker, LRU and FIFO all lie on Hₖ and no online algorithm can beat it. FWF, which empties its cache, lies on k."
            }
            (Some(Workload::Cyclic), Paging) => {
                "The pages 1 to k+1 repeat in order. LRU and FIFO always evict the page needed next, so they lie on k, their worst case. Marker’s coin keeps it on Hₖ."
            }
            (Some(Workload::MarkerWorst), Paging) => {
                "On k+2 pages, each phase opens with two new ones, yet OPT pays only 1 a phase. Marker lies on 2Hₖ − 1, its worst case, and OnlineMin on Hₖ, the best possible."
            }
            (Some(Workload::Cruel), Paging) => {
                "Of k+1 pages, the adversary always requests one that is missing, so in the long run every online algorithm lies on or above k. LRU lies on it."
            }
            (Some(Workload::Cruel), Weighted) => {
                "Of k+1 pages, the adversary always requests one that is missing, so in the long run every online algorithm lies on or above k. GreedyDual lies on it."
            }
            (Some(Workload::Cruel), Line | Tree) => {
                "Of k+1 points, the adversary always requests one with no server, so in the long run every online algorithm lies on or above k. DC lies on k, and greedy is trapped far above it."
            }
            (Some(Workload::Cruel), _) => {
                "Of k+1 points, the adversary always requests one with no server, so in the long run every online algorithm lies on or above k. Greedy is trapped far above it."
            }
            (Some(Workload::Zipf), _) => {
                "Requests are independent, and the i-th most popular is drawn in proportion to 1/i. Nobody is being hostile, so ratios tend to stay far below the worst case."
            }
            _ => "A proven ratio speaks of the worst sequence, and this one may be far kinder.",
        }
    }

    /// What a reader needs to know to read `rows` rightly.
    pub fn notes(&self, rows: &[Row]) -> Vec<String> {
        let any = |test: &dyn Fn(&Algorithm) -> bool| self.algorithms.iter().any(test);
        let mut notes = self.reductions.clone();
        let mut note = |applies: bool, text: &str| notes.extend(applies.then(|| text.to_owned()));
        note(self.is_cruel(), "Each algorithm gets a sequence, and so an OPT, of its own.");
        note(
            self.is_cruel() && any(&|algorithm| algorithm.is_opt()),
            &format!(
                "OPT’s row is for {}’s sequence.",
                self.victim_for(&self.algorithms[0]).name()
            ),
        );
        note(
            self.is_cruel() && any(&|algorithm| algorithm.is_randomised()),
            &format!(
                "This adversary is adaptive: it sees the coins. {}",
                adaptive_note(self.space())
            ),
        );
        note(
            any(&|algorithm| self.uses_expectation(algorithm)),
            "Marker’s cost on each sequence is its exact expectation.",
        );
        let samples = any(&|algorithm| self.samples(algorithm));
        note(
            samples && self.trials > 1,
            &format!("Sampled figures are means of {} trials, with 95% intervals.", self.trials),
        );
        note(
            samples && self.trials == 1,
            "Each sampled figure is one run, and so has no interval.",
        );
        note(
            self.takes_predictions() && self.against == Against::Size,
            &self.predictions.note(self.space()),
        );
        note(
            self.takes_predictions() && self.against != Against::Lambda && !self.space().is_cache(),
            &format!("λ is {}.", number::exact(self.options.lambda)),
        );
        notes.extend(self.above_bound(rows));
        notes.extend(self.start_note());
        notes.extend(Row::free_optimum_note(rows));
        notes
    }

    /// Why a ratio is visibly above its proven bound, for the first of `rows` that is.
    pub fn above_bound(&self, rows: &[Row]) -> Option<String> {
        rows.iter().find_map(|row| {
            let algorithm = self.algorithms.iter().find(|one| one.id() == row.algorithm)?;
            let bound = self.bound(algorithm, row.k, row.h);
            let lowest = row.interval.map(|(low, _)| low).or(row.ratio)?;
            bound.value.filter(|value| lowest > value * 1.02)?;
            let basis = match algorithm.is_randomised() {
                true if self.is_cruel() => Basis::CoinsSeen,
                true if row.trials == 1 && !self.uses_expectation(algorithm) => Basis::OneRun,
                _ => Basis::Certain,
            };
            let why = bound.why_exceeded(row.cost, row.opt_cost, basis)?;
            Some(format!("{} at k = {}: {why}", algorithm.name(), row.k))
        })
    }

    fn start_note(&self) -> Option<String> {
        let (given, noun, beyond) = match &self.source {
            Source::Own(Problem::Cache(own)) => (own.start.len(), "page", "the cache starts empty"),
            Source::Own(Problem::Servers(own)) => {
                (own.start.len(), "point", "the extra servers start on the same points again")
            }
            Source::Workload { .. } => return None,
        };
        (given > 0 && self.ks != [given]).then(|| {
            let start = counted(given, noun);
            format!(
                "The start has {start}. A smaller k takes the first k; with a larger k, {beyond}."
            )
        })
    }
}

impl Row {
    /// Says why some of `rows` have no ratio, if any has none.
    pub fn free_optimum_note(rows: &[Self]) -> Option<String> {
        let Self { k, h, .. } = rows.iter().find(|row| row.ratio.is_none())?;
        let size = if h == k { "k" } else { "h" };
        Some(format!("Where OPT pays nothing, first at {size} = {h}, there is no ratio."))
    }
}

/// Hₖ in constant time: past 64, Euler's expansion is right to twelve decimals.
fn harmonic(k: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    if k <= 64.0 {
        return harmonic_number(k as usize);
    }
    libm::log(k) + EULER_GAMMA + 0.5 / k - (1.0 - 0.1 / (k * k)) / (12.0 * k * k)
}

#[cfg(test)]
mod tests {
    use crate::adversary::Workload;
    use crate::document::link::Link;
    use crate::document::options::OptionsDraft;
    use crate::document::settings::Linked;
    use crate::document::sweep_draft::SweepDraft;
    use crate::simulation::Scenario;
    use crate::space::SpaceKind;

    #[test]
    fn a_caption_speaks_of_dc_only_where_it_runs() {
        for (space, workload) in
            SpaceKind::ALL.iter().flat_map(|space| Workload::ALL.map(|own| (space, own)))
        {
            let [space_id, workload, k, requests] =
                [space.id(), workload.id(), "3", "10"].map(str::to_owned);
            let draft =
                SweepDraft { space: space_id, workload, k, requests, ..SweepDraft::default() };
            let caption = draft.to_sweep(None).unwrap().what_to_expect();
            let runs_dc = matches!(space, SpaceKind::Line | SpaceKind::Tree);
            assert_eq!(caption.contains("DC"), runs_dc, "{caption}");
        }
    }

    #[test]
    fn a_sweep_and_its_caption_follow_clocks_convention() {
        let file = r#"{"space": {"kind": "paging"}, "k": 3, "load_sets_bit": false,
            "requests": [1, 2, 3, 4, 2, 5, 2, 6, 4, 5], "algorithms": ["second-chance"]}"#;
        for (flag, faults, bound) in [("", 8.0, "for Clock, 2k."), ("true", 7.0, "for Clock, k.")] {
            let options =
                OptionsDraft::read(&Link::parse(&format!("#/ratio?load_sets_bit={flag}")));
            let draft = SweepDraft { k: "3".into(), options, ..SweepDraft::default() };
            let sweep = draft.to_sweep(Some(Scenario::from_json(file).unwrap())).unwrap();
            let mut rows = Vec::new();
            sweep.run(1, &mut |_, row| rows.extend(row)).unwrap();
            assert_eq!(rows[0].faults, faults);
            assert!(sweep.what_to_expect().ends_with(bound));
        }
    }
}
