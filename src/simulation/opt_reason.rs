//! What a move of OPT is for. OPT has no rule, so the reason is what its servers do next.

use crate::algorithm::{Move, ServerStory};
use crate::space::{Distance, Place};
use crate::wording::grouped;

/// How many of the next requests a sentence counts.
const HORIZON: usize = 10;

/// `later` has each later request's number, its place and the server that takes it.
pub fn reason(
    story: &ServerStory,
    later: impl Iterator<Item = (usize, Place, usize)> + Clone,
) -> String {
    let Some(&step) = story.moves.first() else { return story.sentence(|_| String::new()) };
    let ServerStory { who, metric, request, servers, .. } = *story;
    let next_for = |server: usize| {
        let (number, place, _) = later.clone().find(|&(.., taker)| taker == server)?;
        Some((grouped(number), place))
    };
    let near: Vec<_> = later.clone().take(HORIZON).collect();
    let own = near.iter().filter(|&&(.., taker)| taker == step.server);
    let purpose = match (own.take_while(|&&(_, place, _)| place == request).count(), near.len()) {
        (0, 0) => "for the last request".to_owned(),
        (0, _) => match next_for(step.server) {
            Some((number, place)) if place == request => {
                format!("where it waits for request {number}")
            }
            Some((number, place)) => {
                format!("and from there to {} for request {number}", metric.label(place))
            }
            None => "and does not need it again".to_owned(),
        },
        (_, 1) => "where it serves the next request too".to_owned(),
        (hits, ahead) => format!("where it serves {hits} of the next {ahead} requests"),
    };
    // The nearest of the others is the one that a reader would have sent instead.
    let others = (0..servers.len()).filter(|&server| server != step.server);
    let rival = others.min_by_key(|&server| metric.distance(servers[server], request));
    let rival = rival.map(|server| {
        let (name, stand) = (server + 1, servers[server]);
        match next_for(server) {
            Some((number, place)) if place == stand => {
                format!(" Server {name} stays on {} for request {number}.", metric.label(place))
            }
            Some((number, place)) => {
                format!(" Server {name} is kept for {}, at request {number}.", metric.label(place))
            }
            None => format!(" Server {name} is {} away.", story.length(Move { server, ..step })),
        }
    });
    format!(
        "{who} moves server {} to {}, a distance of {}, {purpose}.{}",
        step.server + 1,
        story.requested(),
        story.length(step),
        rival.unwrap_or_default(),
    )
}
