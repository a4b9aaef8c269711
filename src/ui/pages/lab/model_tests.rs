use super::model::{Action, Model};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::error::Error;

fn opened(link: &str) -> Model {
    let mut model = Model::default();
    model.arrive(Link::parse(link));
    model
}

#[test]
fn a_typing_mistake_keeps_the_text_and_the_last_picture() {
    let mut model = opened("#/servers?start=0,10&requests=1,2&step=end");
    model.apply(Action::Type(Draft::requests, "1,2,x".into()));
    assert_eq!(model.error.as_ref().map(Error::field), Some("requests"));
    assert_eq!(model.player.step, 2);
    assert!(model.apply(Action::Request("5".into())).is_none());
    assert_eq!(model.link.get("requests"), "1,2,x");
}

#[test]
fn edits_undo_and_redo_in_order() {
    let mut model = opened("#/paging?requests=(a+b)x2");
    let mut after = |action| {
        model.apply(action);
        model.link.get("requests").to_owned()
    };
    assert_eq!(after(Action::Request("c".into())), "(a b)x2 c");
    after(Action::Seek(1));
    after(Action::SetInserting(true));
    assert_eq!(after(Action::Request("d e".into())), "a \"d e\" b a b c");
    assert_eq!(after(Action::DeleteRequest), "a b a b c");
    after(Action::Undo);
    assert_eq!(after(Action::Undo), "(a b)x2 c");
    assert_eq!(after(Action::Redo), "a \"d e\" b a b c");
}

#[test]
fn playback_stops_at_the_end_and_leaves_its_step_in_the_link() {
    let mut model = opened("#/paging?requests=1,2,3");
    for action in [Action::TogglePlay, Action::Tick, Action::Tick, Action::Tick] {
        model.apply(action);
    }
    assert_eq!((model.player.is_playing, model.link.get("step")), (false, "3"));
}

#[test]
fn only_a_bare_link_opens_on_fewer_algorithms() {
    let count = |link| opened(link).run.unwrap().scenario.algorithms.len();
    assert_eq!([count("#/paging"), count("#/paging?step=end"), count("#/paging?k=2")], [3, 5, 5]);
}

#[test]
fn a_link_can_start_playback_once() {
    let model = opened("#/paging?requests=1,2,3&play=1");
    assert!(model.player.is_playing);
    assert_eq!(model.link.to_string(), "#/paging?requests=1,2,3");
}
