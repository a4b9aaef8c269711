//! Both proofs as JSON, with all that a separate program needs to check them.

use dashu_ratio::RBig;
use serde_json::{Value, json};

use super::bounds::Bounds;
use super::game::{Edge, Game};
use super::lower::LowerBound;
use super::upper::UpperBound;
use crate::space::finite::{Renaming, members};

pub fn certificate(Bounds { upper: (game, upper), lower }: &Bounds) -> Value {
    let configurations = game.configurations;
    let sets: Vec<Vec<_>> = configurations.sets.iter().map(|&set| members(set).collect()).collect();
    json!({
        "distances": configurations.point_distance,
        "configurations": sets,
        "upper": of_upper(game, upper),
        "lower": lower.as_ref().map(|(game, lower)| of_lower(game, lower)),
    })
}

fn of_upper(game: &Game, upper: &UpperBound) -> Value {
    let mut requests = vec![Vec::new(); game.states.len()];
    for (edge, plan) in game.edges.iter().zip(&upper.plans) {
        let mut moves = Vec::new();
        for (from, row) in game.states[edge.from].allowed.iter().zip(plan) {
            let used = edge.targets.iter().zip(row).filter(|(_, chance)| !chance.is_zero());
            moves.extend(used.map(|(to, chance)| json!([from, to, chance.to_string()])));
        }
        let mut request = request(game, edge, edge.to);
        request["moves"] = moves.into();
        requests[edge.from].push(request);
    }
    let state = |(state, requests): (usize, Vec<Value>)| {
        json!({
            "work": game.states[state].work(),
            "chances": by_configuration(game, state, &upper.chances[state]),
            "potential": upper.potential[state].to_string(),
            "requests": requests,
        })
    };
    let start = |&(state, renaming): &(usize, Renaming)| json!({"to": state, "renaming": names(game, renaming)});
    json!({
        "ratio": upper.ratio.to_string(),
        "starts": game.starts.iter().map(start).collect::<Value>(),
        "states": requests.into_iter().enumerate().map(state).collect::<Value>(),
    })
}

fn of_lower(game: &Game, lower: &LowerBound) -> Value {
    let drawn = |(edge, chance): &(usize, RBig)| {
        let edge = &game.edges[*edge];
        let mut request = request(game, edge, lower.chances.range(..edge.to).count());
        request["chance"] = chance.to_string().into();
        request
    };
    let state = |(&state, edges): (&usize, &Vec<(usize, RBig)>)| {
        json!({
            "work": game.states[state].work(),
            "potentials": by_configuration(game, state, &lower.potential[&state]),
            "requests": edges.iter().map(drawn).collect::<Value>(),
        })
    };
    json!({"ratio": lower.ratio.to_string(), "states": lower.chances.iter().map(state).collect::<Value>()})
}

fn request(game: &Game, edge: &Edge, to: usize) -> Value {
    json!({"point": edge.point, "to": to, "renaming": names(game, edge.renaming)})
}

fn names(game: &Game, renaming: Renaming) -> Vec<usize> {
    game.configurations.points().map(|point| renaming.point(point)).collect()
}

fn by_configuration(game: &Game, state: usize, values: &[RBig]) -> Value {
    let pairs = game.states[state].allowed.iter().zip(values);
    pairs.map(|(configuration, value)| json!([configuration, value.to_string()])).collect()
}
