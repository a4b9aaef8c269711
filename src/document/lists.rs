//! A draft's start and requests, read from their typed text.

use super::draft::{Draft, MAX_TYPED_REQUESTS};
use super::unchecked::Space;
use crate::error::Result;
use crate::space::Names;
use crate::text::field::{flag, optional, whole_number, within};
use crate::text::notes::Notes;
use crate::text::reader::{Kind, Style};
use crate::text::sequence::Sequence;

pub struct Lists<'a> {
    pub start: Sequence<'a>,
    pub requests: Sequence<'a>,
    /// What reading the requests took.
    pub notes: Notes,
}

impl Draft {
    pub fn is_literal(&self) -> bool {
        flag(self.literal.trim()) == Ok(true)
    }

    pub fn lists(&self, space: &Space) -> Result<Lists<'_>> {
        let is_literal = optional(&self.literal, "literal", flag)?.unwrap_or(false);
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
        let style = Style { kind, is_literal, known: Some(&names).filter(|names| names.len() > 0) };
        let (requests, notes) = Sequence::read(&self.requests, style, MAX_TYPED_REQUESTS)
            .map_err(within("requests"))?;
        Ok(Lists { start, requests, notes })
    }

    /// Each word of a start is one name, unless k asks for another number of them.
    fn read_start(&self, kind: Kind, names: &Names) -> Result<Sequence<'_>> {
        let read = |kind| {
            let style = Style { kind, is_literal: false, known: Some(names) };
            Sequence::read(&self.start, style, MAX_TYPED_REQUESTS).map(|(list, _)| list)
        };
        let k = whole_number(&self.k).ok();
        let fits = |list: &Sequence| k.is_none_or(|k| list.len() as u64 == k);
        match read(if kind == Kind::Numbers { kind } else { Kind::Names }) {
            Ok(list) if fits(&list) => Ok(list),
            plain => read(kind).ok().filter(fits).map_or(plain, Ok),
        }
    }
}
