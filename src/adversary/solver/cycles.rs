//! Finds short cycles that have the best ratio.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::graph::Graph;
use super::potential::Paths;

const NONE: u32 = u32::MAX;
/// The search stops after this many cycles, or after looking at this many edges.
const MAX_CYCLES: usize = 300;
const MAX_EDGES_VISITED: usize = 3_000_000;

/// The shortest best cycle through each of several states, those near the root first.
/// Each is a state and the edges from there, of which the first costs the algorithm something.
pub fn short_cycles(graph: &Graph, proof: &Paths) -> Vec<(usize, Vec<u32>)> {
    let component = components(graph, proof);
    let is_usable = |state: usize, edge: usize| {
        component[graph.target(edge)] == component[state] && proof.is_tight(graph, state, edge)
    };
    let (mut cycles, mut visited) = (Vec::new(), 0);
    for start in 0..graph.states.len() {
        let (mut origins, mut waiting) = (FxHashMap::default(), VecDeque::from([start]));
        while let Some(state) = waiting.pop_front().filter(|_| !origins.contains_key(&start)) {
            visited += if state == start { 0 } else { graph.edges_of(state).len() };
            for edge in graph.edges_of(state).filter(|&edge| is_usable(state, edge)) {
                if state != start || graph.price(edge).0 > 0 {
                    origins.entry(graph.target(edge)).or_insert_with(|| {
                        waiting.push_back(graph.target(edge));
                        (state, edge as u32)
                    });
                }
            }
        }
        let Some(&last) = origins.get(&start) else { continue };
        let back = |&(state, _): &(usize, u32)| (state != start).then(|| origins[&state]);
        let mut edges: Vec<_> =
            std::iter::successors(Some(last), back).map(|(_, edge)| edge).collect();
        edges.reverse();
        cycles.push((start, edges));
        if cycles.len() == MAX_CYCLES || visited > MAX_EDGES_VISITED {
            break;
        }
    }
    cycles
}

/// Each state's strong component among the tight edges, by the path-based method.
fn components(graph: &Graph, proof: &Paths) -> Vec<u32> {
    let count = graph.states.len();
    let (mut component, mut depth) = (vec![NONE; count], vec![NONE; count]);
    // The states not yet placed, the depths among them at which components may start, and the path.
    let (mut open, mut bounds, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for root in 0..count {
        let mut entering = Some(root).filter(|&root| depth[root] == NONE);
        loop {
            if let Some(state) = entering.take() {
                depth[state] = open.len() as u32;
                open.push(state);
                bounds.push(depth[state]);
                path.push((state, graph.edges_of(state)));
            }
            let Some((state, edges)) = path.last_mut() else { break };
            let state = *state;
            match edges
                .find(|&edge| proof.is_tight(graph, state, edge))
                .map(|edge| graph.target(edge))
            {
                Some(to) if depth[to] == NONE => entering = Some(to),
                Some(to) if component[to] == NONE => {
                    while bounds.pop_if(|bound| *bound > depth[to]).is_some() {}
                }
                Some(_) => {}
                None => {
                    path.pop();
                    if let Some(bound) = bounds.pop_if(|bound| *bound == depth[state]) {
                        open.drain(bound as usize..)
                            .for_each(|member| component[member] = state as u32);
                    }
                }
            }
        }
    }
    component
}
