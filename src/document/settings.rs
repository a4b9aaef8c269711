//! Typed settings: a struct whose fields are a link's parameters, each declared once.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::link::Link;
use crate::error::Result;
use crate::text::field::whole_number;

/// Declares an enum with the word for each variant. The first is the default.
macro_rules! choices {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)* }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        $vis enum $name {
            $($(#[$variant_meta])* $variant,)*
        }

        impl $name {
            pub const fn word(self) -> &'static str {
                [$($word),*][self as usize]
            }
        }

        impl Default for $name {
            fn default() -> Self {
                [$(Self::$variant),*][0]
            }
        }

        impl $crate::document::settings::Value for $name {
            fn parse(key: &'static str, text: &str) -> $crate::error::Result<Self> {
                match text {
                    $($word => Ok(Self::$variant),)*
                    _ => Err($crate::error::Error::unknown(key, text, &[$($word),*])),
                }
            }

            fn text(&self) -> std::borrow::Cow<'_, str> {
                self.word().into()
            }
        }
    };
}

/// Declares a struct with a field for each parameter, named as the field is unless `as "name"`
/// follows. It is `Linked`, and has a `Key` for each field, such as `Draft::k`.
/// Each last field written `..name: Type` takes in the parameters of another `Linked`.
macro_rules! settings {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident {
            $($(#[$field_meta:meta])* pub $field:ident $(as $key:literal)?: $kind:ty,)*
            $(..$group:ident: $group_kind:ty,)*
        }
    ) => {
        $(#[$meta])*
        $vis struct $name {
            $($(#[$field_meta])* pub $field: $kind,)*
            $(pub $group: $group_kind,)*
        }

        #[allow(non_upper_case_globals, reason = "a key is named after its field")]
        impl $name {
            $(pub const $field: $crate::document::settings::Key<$kind> =
                $crate::document::settings::Key::named([$($key,)? stringify!($field)][0]);)*
        }

        impl $crate::document::settings::Linked for $name {
            fn keys() -> Vec<&'static str> {
                [vec![$(Self::$field.name),*], $(<$group_kind>::keys()),*].concat()
            }

            fn read(link: &$crate::document::link::Link) -> Self {
                Self { $($field: link.value(Self::$field),)* $($group: <$group_kind>::read(link)),* }
            }

            fn write(&self, link: &mut $crate::document::link::Link) {
                $(Self::$field.update(link, &self.$field);)*
                $(self.$group.write(link);)*
            }
        }
    };
}

pub(crate) use {choices, settings};

pub trait Linked {
    fn keys() -> Vec<&'static str>;

    fn read(link: &Link) -> Self;

    /// Sets what differs from the link. The rest stays as it was written, even if it is a mistake.
    fn write(&self, link: &mut Link);
}

/// What a parameter can hold. An absent one is the default.
///
/// So is one that cannot be read, unless its type is wrapped in [`Checked`].
pub trait Value: Default + PartialEq {
    /// `text` is not empty.
    fn parse(key: &'static str, text: &str) -> Result<Self>;

    /// An empty text leaves the parameter out.
    fn text(&self) -> Cow<'_, str>;
}

/// The name of a parameter that holds a `T`.
pub struct Key<T> {
    pub name: &'static str,
    holds: PhantomData<fn() -> T>,
}

impl<T> Clone for Key<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Key<T> {}

impl<T: Value> Key<T> {
    pub const fn named(name: &'static str) -> Self {
        Self { name, holds: PhantomData }
    }

    pub fn to(self, value: impl Into<T>) -> Change {
        Change { key: self.name, text: value.into().text().into_owned() }
    }

    pub fn update(self, link: &mut Link, value: &T) {
        if link.value(self) != *value {
            link.set(self.name, &value.text());
        }
    }
}

/// A new value for some setting, whatever its type.
pub struct Change {
    key: &'static str,
    text: String,
}

impl Link {
    pub fn apply(&mut self, change: &Change) {
        self.set(change.key, &change.text);
    }

    pub fn value<T: Value>(&self, key: Key<T>) -> T {
        match self.get(key.name) {
            "" => T::default(),
            text => T::parse(key.name, text).unwrap_or_default(),
        }
    }

    pub fn put<T: Value>(&mut self, key: Key<T>, value: impl Into<T>) {
        self.set(key.name, &value.into().text());
    }

    pub fn having<T: Value>(mut self, key: Key<T>, value: impl Into<T>) -> Self {
        self.put(key, value);
        self
    }

    pub fn without<T>(self, key: Key<T>) -> Self {
        self.with(key.name, "")
    }
}

/// Text that is being typed, which can hold any mistake.
impl Value for String {
    fn parse(_: &'static str, text: &str) -> Result<Self> {
        Ok(text.to_owned())
    }

    fn text(&self) -> Cow<'_, str> {
        self.into()
    }
}

impl Value for bool {
    fn parse(_: &'static str, text: &str) -> Result<Self> {
        Ok(!matches!(text, "0" | "false"))
    }

    fn text(&self) -> Cow<'_, str> {
        if *self { "1" } else { "" }.into()
    }
}

impl Value for usize {
    fn parse(_: &'static str, text: &str) -> Result<Self> {
        whole_number(text).map(|number| number.try_into().unwrap_or(Self::MAX))
    }

    fn text(&self) -> Cow<'_, str> {
        if *self == 0 { "".into() } else { self.to_string().into() }
    }
}

/// A value whose mistake is reported, and kept as it was written.
#[derive(Clone, Debug, PartialEq)]
pub enum Checked<T> {
    Good(T),
    Bad { key: &'static str, text: String },
}

impl<T: Value + Clone> Checked<T> {
    /// The error is placed at the key.
    pub fn get(&self) -> Result<T> {
        match self {
            Self::Good(value) => Ok(value.clone()),
            Self::Bad { key, text } => T::parse(key, text).map_err(|error| error.at(*key)),
        }
    }
}

impl<T: Default> Default for Checked<T> {
    fn default() -> Self {
        Self::Good(T::default())
    }
}

impl<T> From<T> for Checked<T> {
    fn from(value: T) -> Self {
        Self::Good(value)
    }
}

impl<T: Value> Value for Checked<T> {
    fn parse(key: &'static str, text: &str) -> Result<Self> {
        Ok(T::parse(key, text).map_or_else(|_| Self::Bad { key, text: text.into() }, Self::Good))
    }

    fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Good(value) => value.text(),
            Self::Bad { text, .. } => text.into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    choices! {
        enum Shape {
            Round = "round",
            Square = "square",
        }
    }

    settings! {
        #[derive(Debug, PartialEq)]
        struct Sample {
            pub name: String,
            pub is_log as "log-y": bool,
            pub rows: usize,
            pub shape: Checked<Shape>,
        }
    }

    #[test]
    fn what_is_written_is_read_back() {
        let shape = Shape::Square.into();
        let sample = Sample { name: "a b".into(), is_log: true, rows: 7, shape };
        let mut link = Link::parse("#/page?other=1");
        sample.write(&mut link);
        assert_eq!(link.to_string(), "#/page?other=1&name=a+b&log-y=1&rows=7&shape=square");
        assert_eq!(Sample::read(&link), sample);
        assert_eq!(Sample::keys(), ["name", "log-y", "rows", "shape"]);
    }

    #[test]
    fn a_mistake_stays_in_the_link_while_other_settings_change() {
        let mut link = Link::parse("#/page?rows=many&shape=sqare");
        let sample = Sample { is_log: true, ..Sample::read(&link) };
        let message = sample.shape.get().unwrap_err().to_string();
        assert!(message.starts_with("shape") && message.contains("“square”"), "{message}");
        assert_eq!(sample.rows, 0);
        sample.write(&mut link);
        assert_eq!(link.to_string(), "#/page?rows=many&shape=sqare&log-y=1");
    }
}
