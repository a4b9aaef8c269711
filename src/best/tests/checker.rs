//! Checks a certificate from the definitions. It uses nothing of the crate, and works out for itself
//! the distances between configurations, the work functions and what OPT pays.

use dashu_ratio::RBig;
use serde_json::Value;

pub type Verdict<T> = Result<T, &'static str>;

fn require(holds: bool, failure: &'static str) -> Verdict<()> {
    holds.then_some(()).ok_or(failure)
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn whole(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

fn wholes(value: &Value) -> Vec<usize> {
    list(value).iter().map(whole).collect()
}

fn fraction(value: &Value) -> RBig {
    value.as_str().unwrap().parse().unwrap()
}

fn total(terms: impl Iterator<Item = RBig>) -> RBig {
    terms.fold(RBig::ZERO, |sum, term| sum + term)
}

/// Tries every way to pair them.
fn matching(distance: &[Vec<usize>], from: &[usize], to: &[usize]) -> usize {
    let Some((&first, rest)) = from.split_first() else { return 0 };
    let with = |index: usize| {
        distance[first][to[index]]
            + matching(distance, rest, &[&to[..index], &to[index + 1..]].concat())
    };
    (0..to.len()).map(with).min().unwrap()
}

struct Space {
    distance: Vec<Vec<usize>>,
    configurations: Vec<Vec<usize>>,
    apart: Vec<Vec<usize>>,
}

impl Space {
    /// The work function after a request less its minimum, and that minimum.
    fn step(&self, work: &[usize], point: usize) -> (Vec<usize>, usize) {
        let all = 0..self.configurations.len();
        let serving = || all.clone().filter(|&via| self.configurations[via].contains(&point));
        let value =
            |end: usize| serving().map(|via| work[via] + self.apart[via][end]).min().unwrap();
        let least = all.clone().map(value).min().unwrap();
        (all.clone().map(|end| value(end) - least).collect(), least)
    }

    fn free(&self, work: &[usize]) -> Vec<usize> {
        (0..self.distance.len()).filter(|&point| self.step(work, point).0 == work).collect()
    }

    fn covers(&self, configuration: usize, points: &[usize]) -> bool {
        points.iter().all(|point| self.configurations[configuration].contains(point))
    }

    /// Checks that `link` leads by an isometry to a state that has `work`. Returns that state, and
    /// its number for each configuration.
    fn follow<'a>(
        &self,
        link: &Value,
        work: &[usize],
        states: &'a [Value],
    ) -> Verdict<(&'a Value, Vec<usize>)> {
        let (name, points) = (wholes(&link["renaming"]), 0..self.distance.len());
        let keeps = |a: usize| {
            points.clone().all(|b| self.distance[name[a]][name[b]] == self.distance[a][b])
        };
        require(points.clone().all(keeps), "a renaming is no isometry")?;
        let image = |own: &Vec<usize>| {
            let renamed: Vec<_> = own.iter().map(|&point| name[point]).collect();
            (0..self.configurations.len()).find(|&other| self.covers(other, &renamed)).unwrap()
        };
        let (images, target): (Vec<_>, _) =
            (self.configurations.iter().map(image).collect(), &states[whole(&link["to"])]);
        let own = wholes(&target["work"]);
        require(
            images.iter().map(|&image| own[image]).eq(work.iter().copied()),
            "a wrong work function",
        )?;
        Ok((target, images))
    }
}

/// The value for a configuration in a list of pairs.
fn value_at(pairs: &Value, configuration: usize) -> Option<RBig> {
    list(pairs).iter().find(|pair| whole(&pair[0]) == configuration).map(|pair| fraction(&pair[1]))
}

/// The lower and the upper bound that `certificate` proves for k servers on `distances`.
pub fn check(certificate: &Value, distances: &[Vec<usize>], k: usize) -> Verdict<(RBig, RBig)> {
    let distance: Vec<_> = list(&certificate["distances"]).iter().map(wholes).collect();
    let (own, given) = (distance.concat(), distances.concat());
    let is_scaled = own.iter().zip(&given).all(|(a, b)| a * given[1] == b * own[1]);
    require(own.len() == given.len() && own[1] > 0 && is_scaled, "another space")?;
    let configurations: Vec<_> = list(&certificate["configurations"]).iter().map(wholes).collect();
    let subsets = (0..1_usize << distance.len()).filter(|set| set.count_ones() as usize == k);
    let points =
        |set: usize| (0..distance.len()).filter(|point| set >> point & 1 == 1).collect::<Vec<_>>();
    require(configurations == subsets.map(points).collect::<Vec<_>>(), "not every configuration")?;
    let row =
        |from: &Vec<usize>| configurations.iter().map(|to| matching(&distance, from, to)).collect();
    let apart = configurations.iter().map(row).collect();
    let space = Space { distance, configurations, apart };
    Ok((check_lower(&space, &certificate["lower"])?, check_upper(&space, &certificate["upper"])?))
}

fn check_upper(space: &Space, upper: &Value) -> Verdict<RBig> {
    let (ratio, states, all) =
        (fraction(&upper["ratio"]), list(&upper["states"]), 0..space.configurations.len());
    let chance = |state: &Value, configuration| {
        value_at(&state["chances"], configuration).unwrap_or_default()
    };
    for start in all.clone() {
        let (state, images) = space.follow(&upper["starts"][start], &space.apart[start], states)?;
        require(chance(state, images[start]) == RBig::ONE, "it starts elsewhere")?;
    }
    for state in states {
        let (work, potential) = (wholes(&state["work"]), fraction(&state["potential"]));
        require(potential >= RBig::ZERO, "a negative potential")?;
        let free = space.free(&work);
        require(
            all.clone().all(|own| space.covers(own, &free) || chance(state, own).is_zero()),
            "a request is left unserved",
        )?;
        for point in (0..space.distance.len()).filter(|point| !free.contains(point)) {
            let requests = list(&state["requests"]);
            let request = requests
                .iter()
                .find(|own| whole(&own["point"]) == point)
                .ok_or("a request has no answer")?;
            let (after, opt) = space.step(&work, point);
            let (next, images) = space.follow(request, &after, states)?;
            let moves: Vec<_> = list(&request["moves"])
                .iter()
                .map(|own| (whole(&own[0]), whole(&own[1]), fraction(&own[2])))
                .collect();
            require(
                moves
                    .iter()
                    .all(|(_, to, amount)| space.covers(*to, &[point]) && *amount > RBig::ZERO),
                "an illegal move",
            )?;
            for own in all.clone() {
                let leaving =
                    total(moves.iter().filter(|step| step.0 == own).map(|step| step.2.clone()));
                let arriving =
                    total(moves.iter().filter(|step| step.1 == own).map(|step| step.2.clone()));
                require(
                    leaving == chance(state, own) && arriving == chance(next, images[own]),
                    "the moves do not fit the chances",
                )?;
            }
            let cost = total(
                moves.iter().map(|(from, to, amount)| amount * RBig::from(space.apart[*from][*to])),
            );
            require(
                cost + fraction(&next["potential"]) - &potential <= &ratio * RBig::from(opt),
                "the upper ratio is too low",
            )?;
        }
    }
    Ok(ratio)
}

fn check_lower(space: &Space, lower: &Value) -> Verdict<RBig> {
    let (ratio, states, all) =
        (fraction(&lower["ratio"]), list(&lower["states"]), 0..space.configurations.len());
    require(!states.is_empty(), "there is no chain")?;
    for state in states {
        let (work, requests) = (wholes(&state["work"]), list(&state["requests"]));
        let (free, chances) =
            (space.free(&work), || requests.iter().map(|own| fraction(&own["chance"])));
        require(
            total(chances()) == RBig::ONE && chances().all(|own| own > RBig::ZERO),
            "the chances are no distribution",
        )?;
        for from in all.clone().filter(|&own| space.covers(own, &free)) {
            let mut surplus =
                -value_at(&state["potentials"], from).ok_or("a potential is missing")?;
            for (request, chance) in requests.iter().zip(chances()) {
                // Every request raises the work function, so OPT's cost grows without end.
                let point = whole(&request["point"]);
                require(!free.contains(&point), "a request changes nothing")?;
                let (after, opt) = space.step(&work, point);
                let ((next, images), forced) =
                    (space.follow(request, &after, states)?, space.free(&after));
                let reply = |to: usize| {
                    value_at(&next["potentials"], images[to])
                        .map(|later| later + RBig::from(space.apart[from][to]))
                };
                let best =
                    all.clone().filter(|&to| space.covers(to, &forced)).map(reply).min().flatten();
                surplus +=
                    chance * (best.ok_or("a potential is missing")? - &ratio * RBig::from(opt));
            }
            require(surplus >= RBig::ZERO, "the lower ratio is too high")?;
        }
    }
    Ok(ratio)
}
