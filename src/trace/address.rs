//! Addresses as they are written.

const NOT_HEX: u8 = 16;
const HEX_DIGITS: [u8; 256] = {
    let mut digits = [NOT_HEX; 256];
    let mut byte = 0;
    while byte < digits.len() {
        if let Some(digit) = (byte as u8 as char).to_digit(16) {
            digits[byte] = digit as u8;
        }
        byte += 1;
    }
    digits
};

/// A whole word in base 2, 10 or 16. With `0x` it is hex, whatever the base.
pub fn parse(word: &str, base: u32) -> Option<u64> {
    if base == 16 || has_prefix(word) {
        return hex(word.as_bytes()).filter(|(_, rest)| rest.is_empty()).map(|(value, _)| value);
    }
    let digits = word.strip_prefix("0b").filter(|_| base == 2).unwrap_or(word);
    u64::from_str_radix(digits, base).ok()
}

pub fn base_name(base: u32) -> &'static str {
    match base {
        2 => "binary",
        16 => "hex",
        _ => "decimal",
    }
}

pub fn has_prefix(word: &str) -> bool {
    matches!(word.as_bytes(), [b'0', b'x' | b'X', ..])
}

/// The hex number that starts `text`, and what follows it.
#[inline(always)]
pub fn hex(text: &[u8]) -> Option<(u64, &[u8])> {
    let digits = if let [b'0', b'x' | b'X', rest @ ..] = text { rest } else { text };
    let (mut value, mut rest) = (0_u64, digits);
    while let [byte, after @ ..] = rest {
        let digit = HEX_DIGITS[usize::from(*byte)];
        if digit == NOT_HEX {
            break;
        }
        (value, rest) = (value << 4 | u64::from(digit), after);
    }
    (1..=16).contains(&(digits.len() - rest.len())).then_some((value, rest))
}
