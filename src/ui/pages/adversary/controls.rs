//! The settings of the arena and of the chosen mode.

use yew::prelude::*;

use super::changes::{self, k_of, typed_sites, without_moves};
use super::settings::{Mode, Opponent, Settings};
use crate::algorithm::Algorithm;
use crate::document::arena_draft::{ArenaDraft, MAX_ARENA_K, MAX_ARENA_SITES};
use crate::document::link::Link;
use crate::document::metrics::{self, MetricText, ONE_WAY};
use crate::document::rules;
use crate::document::settings::{Key, Linked, Value};
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::task::best::chain_algorithms;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{
    Field, Icon, algorithm_picker, checkbox, fold, icon_button, option_controls, own_rules,
    rule_buttons,
};

const OPPONENTS: [(&str, &str); 3] = [
    (Opponent::Cruel.word(), "Cruel"),
    (Opponent::Hidden.word(), "Hidden"),
    (Opponent::Chain.word(), "Yao’s"),
];

struct Form<'a> {
    /// Its link has no moves, since changing a setting restarts "Be the algorithm".
    page: PageProps,
    mode: Mode,
    draft: ArenaDraft,
    kind: SpaceKind,
    k: usize,
    wrong_field: &'a str,
    /// Whether an error at "length" is about the number of requests, and not the circle.
    is_length_wrong: bool,
}

pub fn view(page: &PageProps, settings: &Settings, error: Option<&Error>) -> Html {
    let (mode, draft) = (settings.shown_mode(), ArenaDraft::read(&page.link));
    let kind = draft.kind().unwrap_or(SpaceKind::Paging);
    let is_yao_paging = mode == Mode::Yao && kind == SpaceKind::Paging;
    let wrong_field = error.map_or("", Error::field);
    let form = Form {
        page: PageProps { link: without_moves(&page.link), ..page.clone() },
        mode,
        k: k_of(&draft, kind),
        is_length_wrong: wrong_field == "length" && (is_yao_paging || draft.to_arena().is_ok()),
        draft,
        kind,
        wrong_field,
    };
    let change = |to: fn(&Link, &str) -> Link, entry| {
        let link = page.link.clone();
        page.navigate.0.reform(move |text: String| (to(&link, &text), entry))
    };
    let set_k = change(changes::with_k, Entry::Typing(ArenaDraft::k.name));
    let algorithm = match form.draft.algorithm.as_str() {
        "" => Algorithm::defaults_for(kind)[0].id().to_owned(),
        id => id.to_owned(),
    };
    let mut online = own_rules(&form.draft.rules, kind.is_cache());
    online.extend(Algorithm::offered_for(kind).filter(|algorithm| !algorithm.is_opt()).cloned());
    let chosen = rules::find(&form.draft.rules, &algorithm).ok().filter(|_| mode != Mode::Yao);
    let is_in_more = form.is_length_wrong
        || matches!(wrong_field, "h" | "seed" | "opponent")
        || (wrong_field == "pages" && form.is_standard());
    let message = error.map(|error| page.alert(error)).unwrap_or_default();
    let (above, within) =
        if is_in_more { (Html::default(), message) } else { (message, Html::default()) };
    let is_more_used = is_in_more
        || !(settings.length.is_empty() && form.draft.seed.is_empty() && form.draft.h.is_empty())
        || (form.is_standard() && !form.draft.pages.is_empty())
        || (mode == Mode::Algorithm && settings.opponent != Opponent::Cruel.into());
    html! {
        <section class="controls" aria-label="Settings">
            <div class="arena">
                { Field::new("Space", kind.id(), change(changes::with_space, Entry::New)).explained("space")
                    .select(SpaceKind::ALL.map(|kind| (kind.id(), kind.name()))) }
                if mode != Mode::Yao {
                    // A rival only plays the same requests afterwards, so the game goes on.
                    { Field::new(if mode == Mode::Algorithm { "Rival" } else { "Algorithm" }, &algorithm, page.set(ArenaDraft::algorithm, Entry::New))
                        .select(online.iter().map(|algorithm| (algorithm.id(), algorithm.name()))) }
                }
                { Field::new("k", &form.draft.k, set_k).placeholder(ArenaDraft::default_k(kind).to_string())
                    .invalid(form.wrong_field == ArenaDraft::k.name).explained("k").stepper(MAX_ARENA_K) }
            </div>
            <div class="sites">{ form.sites() }</div>
            if mode == Mode::Yao && !is_yao_paging { { chain_picker(page, &form.draft, settings) } }
            { option_controls(&chosen, &form.draft.options, |key| page.typing(key)) }
            { above }
            if mode != Mode::Yao { { rule_buttons(&form.draft.rules, "", kind.is_cache(), "Your own algorithm…") } }
            { fold("More settings", is_more_used, html! { <>{ form.more(settings) }{ within }</> }) }
        </section>
    }
}

/// The algorithms that meet the chain of requests.
fn chain_picker(page: &PageProps, draft: &ArenaDraft, settings: &Settings) -> Html {
    let Ok(arena) = draft.to_arena() else { return Html::default() };
    let chosen = chain_algorithms(draft, &arena, &settings.algorithms).unwrap_or_default();
    // The list takes over from the one algorithm of the other modes, which may have implied the space.
    let link = page
        .link
        .clone()
        .without(ArenaDraft::algorithm)
        .having(ArenaDraft::space, arena.kind().id());
    let choose = page
        .navigate
        .0
        .reform(move |ids: String| (link.clone().having(Settings::algorithms, ids), Entry::New));
    algorithm_picker(arena.kind(), &chosen, &draft.rules, &choose)
}

impl Form<'_> {
    fn field(&self, label: &'static str, key: Key<String>, default: String) -> Field {
        self.page.field(label, key).placeholder(default).invalid(self.wrong_field == key.name)
    }

    /// How many pages or points there are, unless they are typed.
    fn count(&self) -> Html {
        let label = if self.kind.is_cache() { "Pages" } else { "Points" };
        let field = self.field(label, ArenaDraft::pages, (self.k + 1).to_string());
        field.explained("sites").at_least(self.k + 1).stepper(MAX_ARENA_SITES)
    }

    fn sites(&self) -> Html {
        let count = self.draft.pages.trim().parse().unwrap_or(self.k + 1);
        if self.mode == Mode::Yao && self.kind == SpaceKind::Paging {
            let even = format!("(1)x{}", self.k + 1);
            return self
                .field("Weights of the pages", Settings::weights, even)
                .explained("chances")
                .text();
        }
        let Some(key) = typed_sites(self.kind) else { return self.count() };
        let typed =
            |label, standard: &str| self.field(label, key, standard.to_owned()).explained("sites");
        let evenly = format!("0..{}", count.max(1) - 1);
        match self.kind {
            SpaceKind::Weighted => typed("Weights of the pages", "1, 2, 5, 10 in turn").text(),
            SpaceKind::Line => typed("Points on the line", &evenly).text(),
            SpaceKind::Circle => html! {
                <div class="fields">
                    { typed("Points on it", &evenly).text() }
                    { self.field("Circumference", MetricText::length, count.to_string()).invalid(self.wrong_field == "length" && !self.is_length_wrong).text() }
                </div>
            },
            kind => metrics::named_points(kind)
                .map(|named| html! { <>{ typed(named.game_label, named.game_default).area(3) }{ self.one_way() }</> })
                .unwrap_or_default(),
        }
    }

    /// The checkbox for a typed space that can be one-way.
    fn one_way(&self) -> Html {
        let inputs = metrics::definition(self.kind).map_or(&[][..], |kind| kind.inputs);
        if self.is_standard() || inputs.iter().all(|input| input.key.name != ONE_WAY.key.name) {
            return Html::default();
        }
        let set = self.page.set(ONE_WAY.key, Entry::New);
        let is_on = self.draft.metric.is_directed() == Ok(true);
        checkbox(ONE_WAY.label, is_on, set.reform(|on| if on { "1" } else { "" }.to_owned()))
    }

    /// Whether the sites could be typed, but are counted.
    fn is_standard(&self) -> bool {
        typed_sites(self.kind).is_some_and(|key| self.page.link.value(key).is_empty())
    }

    fn more(&self, settings: &Settings) -> Html {
        let Self { page, mode, k, .. } = self;
        let reroll = page.set(ArenaDraft::seed, Entry::New).reform(|()| new_seed().to_string());
        html! {
            <div class="fields more-fields">
                if self.is_standard() { <div class="wide">{ self.count() }</div> }
                if *mode == Mode::Algorithm {
                    <div class="wide">
                        { Field::new("Opponent", &settings.opponent.text(), page.choose(Settings::opponent, Entry::New))
                            .explained("opponent").select(OPPONENTS) }
                    </div>
                }
                if matches!(mode, Mode::Algorithm | Mode::Search | Mode::Yao) {
                    { self.field("Length", Settings::length, settings.default_length(self.kind, *k).to_string()).invalid(self.is_length_wrong).text() }
                }
                if *mode != Mode::Yao { { self.field("OPT’s size (h)", ArenaDraft::h, "k".to_owned()).explained("h").text() } }
                if *mode != Mode::Solve || self.wrong_field == "seed" {
                    { self.field("Seed", ArenaDraft::seed, DEFAULT_SEED.to_string()).explained("seed").text() }
                    { icon_button(Icon::Dice, "Re-roll", true, reroll) }
                }
            </div>
        }
    }
}
