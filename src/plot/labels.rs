//! Placing end labels so that none overlaps another.

/// Heights from `top` to `bottom`, at least `gap` apart, in the order of `wanted` and as near to
/// it as they can be. There must be room for them all.
pub fn spread(wanted: &[f64], gap: f64, top: f64, bottom: f64) -> Vec<f64> {
    let rank_of = |index: usize| {
        let is_above = |&other: &usize| (wanted[other], other) < (wanted[index], index);
        (0..wanted.len()).filter(is_above).count()
    };
    let ranks: Vec<usize> = (0..wanted.len()).map(rank_of).collect();
    // With the gaps subtracted, the heights need only be in order. That is isotonic regression:
    // neighbours that are out of order are replaced by their mean.
    let mut closed = vec![0.0; wanted.len()];
    for (&rank, height) in ranks.iter().zip(wanted) {
        closed[rank] = height - gap * rank as f64;
    }
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for height in closed {
        let (mut mean, mut count) = (height, 1);
        while let Some((other, size)) = pools.pop_if(|(other, _)| *other > mean) {
            mean = (mean * count as f64 + other * size as f64) / (count + size) as f64;
            count += size;
        }
        pools.push((mean, count));
    }
    let lowest = bottom - gap * wanted.len().saturating_sub(1) as f64;
    let each =
        |&(mean, count): &(f64, usize)| std::iter::repeat_n(mean.min(lowest).max(top), count);
    let closed: Vec<f64> = pools.iter().flat_map(each).collect();
    ranks.into_iter().map(|rank| closed[rank] + gap * rank as f64).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowded_labels_part_evenly_and_stay_inside() {
        assert_eq!(spread(&[50.0, 90.0, 50.0, 50.0], 10.0, 0.0, 100.0), [40.0, 90.0, 50.0, 60.0]);
        assert_eq!(spread(&[100.0, 0.0, 99.0, 1.0], 10.0, 0.0, 100.0), [100.0, 0.0, 90.0, 10.0]);
    }
}
