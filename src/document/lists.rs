//! A scenario's start and requests, read from their typed text.

use super::unchecked::Space;
use crate::error::Result;
use crate::space::Names;
use crate::text::field::within;
use crate::text::sequence::{Account, Sequence};
use crate::text::style::{Kind, Style};

/// The most that a typed list, and so a link or an animation, can hold.
pub const MAX_TYPED_REQUESTS: usize = 100_000;

/// The fields that the two lists are read from.
pub struct TypedLists<'a> {
    pub start: &'a str,
    pub requests: &'a str,
    pub are_addresses: bool,
    pub k: Option<u64>,
    pub is_literal: bool,
}

pub struct Lists<'a> {
    pub start: Sequence<'a>,
    pub requests: Sequence<'a>,
    /// How the requests were read.
    pub account: Account<'a>,
}

impl<'a> TypedLists<'a> {
    pub fn read(&self, space: &Space) -> Result<Lists<'a>> {
        let (mut names, mut kind) = (Names::default(), Kind::Pages);
        match space {
            Space::Paging => {}
            Space::Weighted { listed, .. } => {
                listed.iter().for_each(|(name, _)| _ = names.intern(name))
            }
            Space::Metric(metric) => match metric.names() {
                Some(points) => names = points.clone(),
                None => kind = Kind::Numbers,
            },
        }
        let start = self.read_start(kind, &names).map_err(within("start"))?;
        if space.kind().is_cache() {
            start.iter().for_each(|name| _ = names.intern(name));
        }
        let kind = if self.are_addresses { Kind::Addresses } else { kind };
        let known = Some(&names).filter(|names| names.len() > 0);
        let style = Style { is_literal: self.is_literal, known, ..Style::of(kind) };
        let (requests, account) =
            Sequence::read(self.requests, style, MAX_TYPED_REQUESTS).map_err(within("requests"))?;
        Ok(Lists { start, requests, account })
    }

    /// Each word of a start is one name, unless k asks for another number of them.
    fn read_start(&self, kind: Kind, names: &Names) -> Result<Sequence<'a>> {
        let read = |kind| {
            let style = Style { known: Some(names), ..Style::of(kind) };
            Sequence::read(self.start, style, MAX_TYPED_REQUESTS).map(|(list, _)| list)
        };
        let fits = |list: &Sequence| self.k.is_none_or(|k| list.len() as u64 == k);
        match read(if kind == Kind::Numbers { kind } else { Kind::Names }) {
            Ok(list) if fits(&list) => Ok(list),
            plain => read(kind).ok().filter(fits).map_or(plain, Ok),
        }
    }
}
