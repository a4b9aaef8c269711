//! The randomised algorithm with the least competitive ratio on one small space. It plays from a
//! table, which `crate::best` works out from the space's points before the first request.

use super::table::TablePlayer;
use super::{Algorithm, Bound, Coins, Definition, Family, ServerNote, ServerRule, ServerStory};
use crate::wording::listed;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "best",
    name: "Best",
    full_name: "The best possible on a small space",
    family: Family::Randomised,
    summary: "is told the space’s points, and draws its moves with the odds that give the least ratio there",
    colour: 0xB0487F,
    coins: Coins::Sampled,
    bound: |_| Bound { formula: "the least found for the space", value: None },
    policy: Some(|setup| Box::new(TablePlayer::new(None, setup.k, setup.coin))),
    servers: Some(ServerRule {
        new: |setup| Box::new(TablePlayer::new(None, setup.start.len(), setup.coin)),
        explain,
        needs_tree: false,
    }),
});

fn explain(story: &ServerStory) -> String {
    story.sentence(|moved| {
        let chance = |(server, note): (usize, &ServerNote)| match note {
            ServerNote::Odds(odds) if odds.weight > 0 && !odds.is_certain() => {
                Some(format!("server {} comes with chance {odds}", server + 1))
            }
            _ => None,
        };
        match &story.notes.iter().enumerate().filter_map(chance).collect::<Vec<_>>()[..] {
            [] => format!("server {} comes for certain", moved + 1),
            chances => listed(chances),
        }
    })
}
