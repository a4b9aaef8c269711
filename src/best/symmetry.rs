//! Renaming the points, so that states which differ only by a symmetry of the space become one.
//!
//! Missing a symmetry only leaves more states, and changes no ratio.

use super::configurations::{Configurations, WorkFunction};
use crate::space::finite::{Renaming, contains};

const MAX_ISOMETRIES: usize = 256;

pub struct Symmetry {
    /// Groups of points that can be exchanged freely, such as pages of one weight. Their
    /// permutations are too many to list, so they are sorted instead.
    twins: Vec<Vec<usize>>,
    /// Those that keep each group of twins in order.
    isometries: Vec<Renaming>,
}

impl Symmetry {
    pub fn of(configurations: &Configurations) -> Self {
        let (distance, points) = (&configurations.point_distance, configurations.points());
        let are_twins = |a: usize, b: usize| {
            points
                .clone()
                .all(|other| other == a || other == b || distance[a][other] == distance[b][other])
        };
        let (mut twins, mut ranks) = (Vec::<Vec<usize>>::new(), Vec::new());
        for point in points.clone() {
            let group = twins.iter().position(|group| are_twins(group[0], point));
            ranks.push(group.map_or(0, |group| twins[group].len()));
            match group {
                Some(group) => twins[group].push(point),
                None => twins.push(vec![point]),
            }
        }
        let mut isometries = Vec::new();
        extend_isometry(distance, &ranks, &mut Vec::new(), &mut isometries);
        Self { twins, isometries }
    }

    /// The standard form of a list of work functions, and the renaming that leads to it.
    pub fn standard_form(
        &self,
        configurations: &Configurations,
        history: &[WorkFunction],
    ) -> (Vec<WorkFunction>, Renaming) {
        // How the work functions treat a point, whatever it is called.
        let signature = |point: usize| {
            let sorted_values = |work: &WorkFunction| {
                let pairs = configurations.sets.iter().zip(work);
                let mut values: Vec<_> = pairs
                    .filter(|&(&set, _)| contains(set, point))
                    .map(|(_, &value)| value)
                    .collect();
                values.sort_unstable();
                values
            };
            history.iter().map(sorted_values).collect::<Vec<_>>()
        };
        let sorting = Renaming::new(self.twins.iter().flat_map(|group| {
            let mut sorted = group.clone();
            sorted.sort_by_cached_key(|&point| signature(point));
            sorted.into_iter().zip(group.iter().copied())
        }));
        let image = |isometry: &Renaming| {
            let renaming = sorting.then(*isometry);
            let back = renaming.inverse();
            let sources: Vec<_> = (0..configurations.sets.len())
                .map(|own| configurations.renamed(own, back))
                .collect();
            let renamed =
                |work: &WorkFunction| sources.iter().map(|&source| work[source]).collect();
            (history.iter().map(renamed).collect::<Vec<WorkFunction>>(), renaming)
        };
        let least = self.isometries.iter().map(image).min_by(|a, b| a.0.cmp(&b.0));
        least.unwrap_or_else(|| image(&Renaming::IDENTITY))
    }
}

/// Finds the isometries that begin with `images`, and keep each point's rank among its twins.
fn extend_isometry(
    distance: &[Vec<i64>],
    ranks: &[usize],
    images: &mut Vec<usize>,
    found: &mut Vec<Renaming>,
) {
    let point = images.len();
    if point == ranks.len() {
        return found.push(Renaming::new(images.iter().copied().enumerate()));
    }
    for image in (0..ranks.len()).filter(|&image| ranks[image] == ranks[point]) {
        let keeps_distance =
            |earlier: usize| distance[earlier][point] == distance[images[earlier]][image];
        if found.len() < MAX_ISOMETRIES
            && !images.contains(&image)
            && (0..point).all(keeps_distance)
        {
            images.push(image);
            extend_isometry(distance, ranks, images, found);
            images.pop();
        }
    }
}
