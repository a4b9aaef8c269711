//! One spelling for names that look alike.

use std::borrow::Cow;

/// `name` in Unicode's composed form, NFC.
pub fn composed(name: &str) -> Cow<'_, str> {
    // Nothing before the combining marks changes.
    if name.chars().all(|c| c < '\u{300}') {
        return name.into();
    }
    Some(compose(name)).filter(|composed| composed != name).map_or(name.into(), Cow::Owned)
}

/// The browser has the tables, so the app need not download them.
#[cfg(all(target_arch = "wasm32", feature = "web"))]
fn compose(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFC").into()
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
fn compose(name: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(name).collect()
}

/// `word` in ASCII, if all its other characters are full-width forms of ASCII's.
pub fn narrowed(word: &str) -> Cow<'_, str> {
    let narrow = |c: char| match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0),
        '。' => Some('.'),
        _ => c.is_ascii().then_some(c),
    };
    if word.is_ascii() {
        return word.into();
    }
    word.chars().map(narrow).collect::<Option<String>>().map_or(word.into(), Cow::Owned)
}

/// Whether it is a letter of a script without capitals, such as Chinese, Arabic or Devanagari.
/// Such a letter is never part of a name like `p1`.
pub fn is_caseless(c: char) -> bool {
    !c.is_ascii() && c.is_alphabetic() && !c.is_lowercase() && !c.is_uppercase()
}

pub fn is_superscript(c: char) -> bool {
    matches!(c, '⁰' | '¹' | '²' | '³' | '⁴'..='⁹')
}

/// The whole number that some digits spell, or the largest if it is too large.
pub fn value(digits: &str) -> Option<u64> {
    let add = |sum: u64, c| Some(sum.saturating_mul(10).saturating_add(digit(c)?.into()));
    digits.chars().try_fold(0, add).filter(|_| !digits.is_empty())
}

/// The value of a digit: plain, raised, full-width, Arabic, Persian, Devanagari, Bengali or Thai.
fn digit(c: char) -> Option<u32> {
    let after = |zero: char| (c as u32).checked_sub(zero as u32).filter(|&value| value < 10);
    match c {
        '¹' => Some(1),
        '²' | '³' => after('°'),
        _ => "0⁰０٠۰०০๐".chars().find_map(after).filter(|_| c.is_numeric()),
    }
}
