//! Fitting text to its room, without asking a browser how wide it is.

/// How much wider bold letters are.
pub const BOLD_WIDTH: f64 = 1.1;

/// At least as wide as `text` is in DejaVu Sans, the widest of the common fonts.
pub fn text_width(text: &str, size: f64) -> f64 {
    let ems = |letter: char| match letter {
        ' ' | ',' | '.' | 'i' | 'l' | 'I' | 'j' | '’' => 0.34,
        'f' | 'r' | 't' | 'ₖ' | '-' | '(' | ')' | '/' => 0.45,
        'M' | 'W' | 'm' | 'w' | '−' | '…' | '%' | '@' => 1.0,
        'A'..='Z' | '&' | '#' | '+' | '=' | '<' | '>' | '^' | '~' => 0.8,
        'a'..='z' | '!'..='~' => 0.65,
        '\u{80}'..'\u{2400}' => 0.85,
        _ => 1.25,
    };
    text.chars().map(ems).sum::<f64>() * size
}

/// `text`, without its middle if it is wider than `room`. Names tend to differ at either end.
pub fn fitted(text: &str, size: f64, room: f64) -> String {
    if text_width(text, size) <= room + 1e-6 {
        return text.to_owned();
    }
    let (mut left, mut head, mut tail) = (text.chars(), 0, text.len());
    let mut used = size;
    while let Some(letter) = if head <= text.len() - tail { left.next() } else { left.next_back() }
    {
        used += text_width(letter.encode_utf8(&mut [0; 4]), size);
        if used > room {
            break;
        } else if head <= text.len() - tail {
            head += letter.len_utf8();
        } else {
            tail -= letter.len_utf8();
        }
    }
    format!("{}…{}", &text[..head], &text[tail..])
}

/// Each of `names` fitted to `room`. Any that would then be the same get a number.
pub fn fitted_distinct(names: &[&str], size: f64, room: f64) -> Vec<String> {
    let short: Vec<String> = names.iter().map(|name| fitted(name, size, room)).collect();
    let apart = |(index, name): (usize, &&str)| {
        let alike = |among: &[String]| among.iter().filter(|own| **own == short[index]).count();
        if alike(&short) == 1 || short[index] == *name {
            return short[index].clone();
        }
        let number = format!(" ({})", alike(&short[..=index]));
        fitted(name, size, room - text_width(&number, size)) + &number
    };
    names.iter().enumerate().map(apart).collect()
}
