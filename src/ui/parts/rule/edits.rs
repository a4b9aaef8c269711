//! What the editor does to a link. It knows no Yew.
//!
//! The link's `rules` only ever gain text that compiles, so the last good rule keeps running.

use crate::algorithm::Algorithm;
use crate::document::arena_draft::ArenaDraft;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::rules::Rules;
use crate::document::settings::{Key, Linked, settings};
use crate::error::Result;
use crate::rule::{self, gallery, limits::MAX_RULES};
use crate::ui::parts::widgets::{Opening, own_rules};

settings! {
    /// They may stand in the link of any page that takes algorithms.
    pub struct Editing {
        /// The name of the rule that is in the editor.
        pub rule: String,
        /// Texts that still hold a mistake, written as the rules are.
        pub unfinished: String,
    }
}

/// The Adversary page has one algorithm, and the others a list.
fn list_key(link: &Link) -> Key<String> {
    if link.page == "adversary" { ArenaDraft::algorithm } else { Draft::algorithms }
}

/// The rule in the editor.
#[derive(Clone)]
pub struct OpenRule {
    link: Link,
    rules: Rules,
    index: usize,
    /// What is typed, which may be ahead of the rule.
    pub text: String,
}

impl OpenRule {
    pub fn of(link: &Link) -> Option<Self> {
        let (editing, rules) = (Editing::read(link), Rules::read(&link.value(Draft::rules)));
        let (index, mut unfinished) =
            (rules.position(&editing.rule)?, Rules::read(&editing.unfinished));
        let text = unfinished.take(&editing.rule).unwrap_or_else(|| rules.0[index].1.clone());
        Some(Self { link: link.clone(), rules, index, text })
    }

    pub fn name(&self) -> &str {
        &self.rules.0[self.index].0
    }

    pub fn running(&self) -> Result<Algorithm> {
        self.rules.compile(self.index)
    }

    pub fn is_for_caches(&self) -> bool {
        self.running().map_or(self.link.page != "servers", |own| own.runs_a_cache())
    }

    /// The link with these rules, and with `unfinished` as the text of the one named `name`.
    fn link_with(&self, rules: &Rules, name: &str, unfinished: Option<&str>) -> Link {
        let mut texts = Rules::read(&self.link.value(Editing::unfinished));
        texts.take(self.name());
        texts.0.extend(unfinished.map(|text| (name.to_owned(), text.to_owned())));
        let link = self.link.clone().having(Draft::rules, rules.write());
        link.having(Editing::rule, name).having(Editing::unfinished, texts.write())
    }

    pub fn typed(&self, text: &str) -> Link {
        let (mut rules, is_good) =
            (self.rules.clone(), rule::compile(self.name(), text, 0).is_ok());
        if is_good {
            text.clone_into(&mut rules.0[self.index].1);
        }
        self.link_with(&rules, self.name(), (!is_good).then_some(text))
    }

    /// An example replaces another, but joins a text of the user's own as a new rule.
    pub fn started_from(&self, example: &str) -> Link {
        let examples = gallery::for_kind(self.is_for_caches());
        if self.text.trim().is_empty() || examples.iter().any(|one| one.text == self.text) {
            return self.typed(example);
        }
        added(&self.link, &self.link.value(list_key(&self.link)), example)
    }

    /// With its name in the page's list changed to `name`, or taken out if that is empty.
    fn with_name_listed_as(&self, link: Link, name: &str) -> Link {
        let (key, mut ids) = (list_key(&link), Vec::new());
        let list = link.value(key);
        for id in self.rules.ids(&list) {
            ids.extend(if id == self.name() {
                Some(name).filter(|name| !name.is_empty())
            } else {
                Some(id)
            });
        }
        let explained =
            if link.get("explain") == self.name() { name } else { self.link.get("explain") };
        link.having(key, ids.join(",")).with("explain", explained)
    }

    pub fn renamed(&self, name: &str) -> Result<Link> {
        let mut rules = self.rules.clone();
        name.clone_into(&mut rules.0[self.index].0);
        rules.check_name(self.index)?;
        let unfinished = (self.text != rules.0[self.index].1).then_some(&*self.text);
        Ok(self.with_name_listed_as(self.link_with(&rules, name, unfinished), name))
    }

    pub fn removed(&self) -> Link {
        let mut rules = self.rules.clone();
        rules.take(self.name());
        self.with_name_listed_as(self.link_with(&rules, "", None), "")
    }

    /// `link`, with all the rules and with the editor still open.
    pub fn taken_to(&self, link: &str) -> Link {
        let keys = [Draft::rules, Editing::rule, Editing::unfinished];
        keys.iter().fold(Link::parse(link), |link, key| link.with_value_from(&self.link, key.name))
    }
}

/// The link with the editor open, on a rule that is among the page's algorithms.
pub fn opened(link: &Link, Opening { name, chosen, is_for_caches }: &Opening) -> Link {
    match name {
        Some(name) => listed(link.clone(), chosen, name),
        None => added(link, chosen, gallery::for_kind(*is_for_caches)[0].text),
    }
}

/// With no room for another, it opens the last.
fn added(link: &Link, chosen: &str, text: &str) -> Link {
    let mut rules = Rules::read(&link.value(Draft::rules));
    let (mut name, mut number) = ("mine".to_owned(), 1);
    while rules.position(&name).is_some() {
        number += 1;
        name = format!("mine-{number}");
    }
    match rules.0.get(MAX_RULES - 1) {
        Some((last, _)) => name.clone_from(last),
        None => rules.0.push((name.clone(), text.to_owned())),
    }
    listed(link.clone().having(Draft::rules, rules.write()), chosen, &name)
}

/// The rule goes first, and is the one explained. An empty list has every rule already.
fn listed(link: Link, chosen: &str, name: &str) -> Link {
    let (key, rules) = (list_key(&link), Rules::read(&link.value(Draft::rules)));
    let list = match chosen {
        _ if key.name != Draft::algorithms.name => name.to_owned(),
        _ if chosen.is_empty() || rules.ids(chosen).any(|id| id == name) => chosen.to_owned(),
        _ => format!("{name},{chosen}"),
    };
    let explained = if matches!(&*link.page, "paging" | "servers") { name } else { "" };
    link.having(key, list).having(Editing::rule, name).with("explain", explained)
}

/// `link`, which leads to another page, with those of `rules` whose names it lacks.
pub fn carrying(link: Link, rules: &str) -> Link {
    let mut own = Rules::read(&link.value(Draft::rules));
    own.adopt(Rules::read(rules));
    link.having(Draft::rules, own.write())
}

/// A page's `opening` example with the user's `rules` for caches among its algorithms. An empty list
/// has every rule already.
pub fn joining(opening: Link, rules: &str) -> Link {
    let mut list = opening.value(Draft::algorithms);
    if !list.is_empty() {
        own_rules(rules, true).into_iter().for_each(|rule| list.extend([",", rule.id()]));
    }
    opening.having(Draft::algorithms, list)
}

/// `other` page's link, once the edit from `before` to `after` is made to its copies of the rules.
pub fn following(other: Link, before: &str, after: &str) -> Link {
    let (mut own, mut after) = (Rules::read(&other.value(Draft::rules)), Rules::read(after));
    let before = Rules::read(before);
    for entry in own.0.iter_mut().filter(|entry| before.0.contains(entry)) {
        if let Some(text) = after.take(&entry.0) {
            entry.1 = text;
        }
    }
    other.having(Draft::rules, own.write())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reopened(link: &Link) -> OpenRule {
        OpenRule::of(&Link::parse(&link.to_string())).unwrap()
    }

    fn new_rule(page: &str) -> Link {
        opened(
            &Link::to(page),
            &Opening { name: None, chosen: "lru,opt".into(), is_for_caches: true },
        )
    }

    #[test]
    fn a_mistake_is_kept_beside_the_last_good_rule() {
        for text in ["evict most ag", ""] {
            let link = reopened(&new_rule("paging")).typed(text);
            assert_eq!(
                (link.get("rules"), &*reopened(&link).text),
                ("mine:evict least recent", text)
            );
            let link = reopened(&link).renamed("my own").unwrap();
            assert_eq!((link.get("algorithms"), &*reopened(&link).text), ("my own,lru,opt", text));
            let link = reopened(&link).typed("evict most age");
            assert_eq!((link.get("rules"), link.get("unfinished")), ("my own:evict most age", ""));
            assert_eq!(reopened(&link).removed().to_string(), "#/paging?algorithms=lru,opt");
        }
    }

    #[test]
    fn an_example_never_replaces_what_was_typed() {
        let link = reopened(&new_rule("ratio")).started_from("evict oldest");
        assert_eq!(link.get("rules"), "mine:evict oldest");
        let link = reopened(&reopened(&link).typed("evict least age")).started_from("evict oldest");
        assert_eq!(link.get("rules"), "mine:evict least age|mine-2:evict oldest");
        assert_eq!(link.get("algorithms"), "mine-2,mine,lru,opt");
        assert!(
            reopened(&link).renamed("mine").is_err() && reopened(&link).renamed("LRU").is_err()
        );
        assert_eq!(new_rule("adversary").get("algorithm"), "mine");
    }

    #[test]
    fn another_page_gains_rules_and_their_edits_but_keeps_its_own() {
        let other = carrying(Link::to("ratio").with("rules", "a:own"), "a:one|b:two");
        assert_eq!(other.get("rules"), "a:own|b:two");
        assert_eq!(following(other, "a:one|b:two", "a:new|b:too").get("rules"), "a:own|b:too");
    }
}
