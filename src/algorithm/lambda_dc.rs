//! λ-DC: Double Coverage with predictions, on a line (Lindermayr, Megow and Simon, 2022).
//! O(k) time a request.

use super::{
    Algorithm, Bound, Coins, Definition, Family, Move, ServerNote, ServerRule, ServerStory,
    Strategy,
};
use crate::space::{Length, Metric, Place, Total, UNIT, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "lambda-dc",
    name: "λ-DC",
    full_name: "Double Coverage with predictions",
    family: Family::Predictive,
    summary: "is DC, but the server on the side that is not predicted moves at speed λ",
    colour: 0xC2569E,
    coins: Coins::None,
    bound: |setting| robustness(setting.k, setting.options.lambda),
    policy: None,
    servers: Some(ServerRule {
        new: |setup| {
            Box::new(LambdaDc { lambda: setup.options.lambda, predicted: 1, movers: [None; 2] })
        },
        explain,
        needs_tree: true,
    }),
});

/// The ratio, whatever the predictions.
pub fn robustness(k: usize, lambda: Length) -> Bound {
    let value = (1..k).fold(1.0, |sum, _| 1.0 + sum / number::to_f64(lambda));
    let formula = if k == 2 { "1 + 1/λ" } else { "1 + 1/λ + … + 1/λ^(k−1)" };
    match lambda {
        _ if k == 1 => Bound::new("1", 1.0),
        0 => Bound::UNBOUNDED,
        _ => Bound { formula, value: Some(value).filter(|value| value.is_finite()) },
    }
}

#[derive(Clone)]
struct LambdaDc {
    lambda: Length,
    /// Servers are counted from the left, starting at 1.
    predicted: usize,
    /// The servers that moved towards the latest request: at speed 1, and at speed λ.
    movers: [Option<usize>; 2],
}

impl Strategy for LambdaDc {
    fn predict(&mut self, server: Length) {
        self.predicted = (server / UNIT) as usize;
    }

    /// The first move pushed is that of the server that takes the request.
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        self.movers = [None; 2];
        if servers.contains(&request) {
            return;
        }
        let gap = |server: usize| (servers[server].offset - request.offset).abs();
        let side = |is_left: bool| {
            (0..servers.len()).filter(move |&server| (servers[server] < request) == is_left)
        };
        let is_left_predicted = self.predicted <= side(true).count();
        let [fast, slow] = [is_left_predicted, !is_left_predicted]
            .map(|is_left| side(is_left).min_by_key(|&server| gap(server)));
        let (Some(fast), Some(slow)) = (fast, slow) else {
            let only = fast.or(slow).unwrap_or(0);
            self.movers[0] = Some(only);
            return moves.push(Move { server: only, to: request });
        };
        self.movers = [Some(fast), Some(slow)];
        // Each is the time to arrive, times λ. Division rounds the other's move toward its start.
        let (for_fast, for_slow) = (
            Total::from(gap(fast)) * Total::from(self.lambda),
            Total::from(gap(slow)) * Total::from(UNIT),
        );
        let (arriver, other, travel) = match (for_fast, fast) < (for_slow, slow) {
            true => (fast, slow, for_fast / Total::from(UNIT)),
            false => (slow, fast, for_slow / Total::from(self.lambda)),
        };
        moves.push(Move { server: arriver, to: request });
        if travel > 0 {
            moves.push(Move {
                server: other,
                to: metric.towards(servers[other], request, travel as Length),
            });
        }
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        let place = self.movers.iter().position(|&own| own == Some(server));
        let is_between = self.movers[1].is_some();
        Some(ServerNote::Speed {
            speed: place.map(|place| [UNIT, self.lambda][place]),
            is_predicted: is_between && place == Some(0),
        })
    }
}

fn explain(story: &ServerStory) -> String {
    let mover = |is_fast: bool| {
        story.notes.iter().enumerate().find_map(|(server, note)| match *note {
            ServerNote::Speed { speed: Some(speed), is_predicted } if is_predicted == is_fast => {
                Some((server, speed))
            }
            _ => None,
        })
    };
    let (Some(fast), Some(slow), Some(first)) = (mover(true), mover(false), story.moves.first())
    else {
        return story.sentence(|_| {
            "the request is outside all the servers, so only the nearest moves".to_owned()
        });
    };
    format!(
        "At {}, the prediction is to come from the {}, so {} moves server {} at speed 1 and server {} at speed {}, until server {} arrives.",
        story.requested(),
        if story.servers[fast.0] < story.request { "left" } else { "right" },
        story.who,
        fast.0 + 1,
        slow.0 + 1,
        number::brief(slow.1),
        first.server + 1,
    )
}
