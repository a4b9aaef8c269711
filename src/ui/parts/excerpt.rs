//! Showing only some pieces of a page, as a lesson does. docs/lessons.md lists the pieces.

use yew::prelude::*;

/// The pieces to show, in order.
#[derive(Clone, Copy, PartialEq)]
pub struct Excerpt(pub &'static [String]);

/// A name, and then any words that add to it, as in `stage notes`.
#[derive(Clone, Copy)]
pub struct Piece(&'static str);

impl Piece {
    pub fn name(self) -> &'static str {
        self.0.split(' ').next().unwrap_or_default()
    }

    pub fn extras(self) -> impl Iterator<Item = &'static str> {
        self.0.split(' ').skip(1)
    }

    pub fn has(self, extra: &str) -> bool {
        self.extras().any(|own| own == extra)
    }
}

impl Excerpt {
    pub fn find(self, name: &str) -> Option<Piece> {
        self.0.iter().map(|piece| Piece(piece)).find(|piece| piece.name() == name)
    }

    /// The pieces that `draw` knows. Each keeps its state from one part of a lesson to the next.
    pub fn view(self, draw: impl Fn(Piece) -> Option<Html>) -> Html {
        let wrapped = |piece: Piece| {
            let name = piece.name();
            Some(html! { <div key={name} class="piece" data-name={name}>{ draw(piece)? }</div> })
        };
        self.0.iter().filter_map(|piece| wrapped(Piece(piece))).collect()
    }
}
