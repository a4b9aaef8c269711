//! An arena's space, drawn with the servers at their start, and a button that saves it.

use std::rc::Rc;

use yew::prelude::*;

use crate::adversary::Arena;
use crate::simulation::Problem;
use crate::space::{Edge, Metric, Tree};
use crate::ui::parts::download::save_text;
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::{Map, Size, fleet, scenery, svg};
use crate::ui::parts::widgets::button;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub arena: Rc<Arena>,
}

#[component]
pub fn SpacePicture(Props { arena }: &Props) -> Html {
    let node = use_node_ref();
    let room = Size::measured(use_size(&node));
    let drawing = use_memo((Rc::clone(arena), room), |(arena, room)| {
        let Some(map) = (room.width > 0.0).then(|| map_of(arena, *room)).flatten() else {
            return Html::default();
        };
        let labels: Vec<_> = arena.sites().map(|site| arena.label(site)).collect();
        html! {
            <svg class="drawing" role="img" aria-label={format!("The space, with the points {}", labels.join(", "))}
                width={svg::px(map.size.width)} height={svg::px(map.size.height)} viewBox={svg::view_box(map.size)}>
                <g>{ scenery::view(&map) }</g>
                <g class="server">{ fleet(&map, arena.space.empty().server_start(), None, 1.0) }</g>
            </svg>
        }
    });
    html! { <div class="stage"><div class="room" ref={node} /><div class="lane">{ (*drawing).clone() }</div></div> }
}

/// A weighted cache is drawn as the star whose costs differ from its own by a constant.
fn map_of(arena: &Arena, room: Size) -> Option<Map> {
    let metric = match arena.space.empty() {
        Problem::Servers(problem) => Rc::clone(&problem.metric),
        Problem::Cache(_) => {
            let arm = |page| Edge {
                from: "hub".to_owned(),
                to: arena.label(page),
                length: (arena.weight(page) + 1) / 2,
            };
            Rc::new(Metric::Tree(Tree::new(arena.sites().map(arm).collect()).ok()?))
        }
    };
    Some(Map::new(metric, arena.space.points().iter().copied(), room))
}

/// The file requests each site once, since a line or a cache has only the sites that are used.
pub fn save_button(arena: &Rc<Arena>) -> Html {
    let arena = Rc::clone(arena);
    let save = move |()| {
        save_text(
            "space.json",
            "application/json",
            &arena.scenario(arena.sites().collect()).to_json(),
        )
    };
    button("Save the space", save.into())
}
