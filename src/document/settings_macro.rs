//! `settings!`, apart from links so that the command line's drafts can be declared with it.

/// Declares a struct with a field for each parameter, named as the field is unless `as "name"`
/// follows. It is `Linked`, and has a `Key` for each field, such as `Draft::k`.
macro_rules! settings {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident {
            $($(#[$field_meta:meta])* pub $field:ident $(as $key:literal)?: $kind:ty,)*
        }
    ) => {
        $(#[$meta])*
        $vis struct $name {
            $($(#[$field_meta])* pub $field: $kind,)*
        }

        #[cfg(feature = "web")]
        #[allow(non_upper_case_globals, reason = "a key is named after its field")]
        impl $name {
            $(pub const $field: $crate::document::settings::Key<$kind> =
                $crate::document::settings::Key::named([$($key,)? stringify!($field)][0]);)*
        }

        #[cfg(feature = "web")]
        impl $crate::document::settings::Linked for $name {
            const KEYS: &[&str] = &[$(Self::$field.name),*];

            fn read(link: &$crate::document::link::Link) -> Self {
                Self { $($field: link.value(Self::$field),)* }
            }

            fn write(&self, link: &mut $crate::document::link::Link) {
                $(Self::$field.update(link, &self.$field);)*
            }
        }
    };
}

pub(crate) use settings;
