//! Fitting names into small places.

/// About how wide `text` is in bold, in font sizes. It errs towards the widest common fonts.
pub fn ems(text: &str) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '.' | ',' | ':' | '·' | 'i' | 'j' | 'l' | 'I' => 0.38,
        'f' | 'r' | 't' | '-' => 0.5,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' | '\u{2e80}'.. => 1.05,
        'A'..='Z' | '&' | '#' | '<' | '=' | '>' | '+' | '→' | '×' => 0.82,
        _ => 0.7,
    };
    text.chars().map(width).sum()
}

/// Shortens a name, given where it first stands in the list.
type Cut<'a> = &'a dyn Fn(usize, &[char]) -> String;

/// `names`, cut to about `most` characters in the first way that keeps different ones different.
pub fn shortened(names: &[&str], most: usize) -> Vec<String> {
    let kept = most.max(3) - 1;
    let is_long = |name: &str| name.chars().nth(most.max(3)).is_some();
    if !names.iter().any(|name| is_long(name)) {
        return names.iter().map(|&name| name.to_owned()).collect();
    }
    let cut_all = |cut: Cut| -> Vec<String> {
        let own = |name: &&str| match is_long(name) {
            true => {
                let first = names.iter().position(|other| other == name).unwrap_or(0);
                cut(first, &name.chars().collect::<Vec<_>>())
            }
            false => (*name).to_owned(),
        };
        names.iter().map(own).collect()
    };
    let ends = |name: &[char], head: usize| -> String {
        name[..head].iter().chain(&['…']).chain(&name[name.len() - (kept - head)..]).collect()
    };
    // Keeps the letters at which a name first differs from the one that is most like it.
    let at_difference = |index: usize, name: &[char]| -> String {
        let shared = |other: &&str| other.chars().zip(name).take_while(|(a, b)| a == *b).count();
        let at = names.iter().filter(|other| **other != names[index]).map(shared).max();
        let from = at.unwrap_or(0).min(name.len() - kept);
        ['…'].iter().chain(&name[from..from + kept - 1]).chain(&['…']).collect()
    };
    let cuts: [Cut; 4] = [
        &|_, name| ends(name, kept),
        &|_, name| ends(name, kept / 2),
        &|_, name| ends(name, 0),
        &at_difference,
    ];
    let stay_apart = |short: &Vec<String>| {
        let differs = |a: usize| (0..a).all(|b| short[a] != short[b] || names[a] == names[b]);
        (0..names.len()).all(differs)
    };
    cuts.into_iter().map(cut_all).find(stay_apart).unwrap_or_else(|| {
        cut_all(&|index, name| format!("{}…{}", String::from_iter(&name[..kept - 1]), index + 1))
    })
}

#[cfg(test)]
mod tests {
    use super::shortened;

    #[test]
    fn long_names_stay_apart_wherever_they_differ() {
        assert_eq!(shortened(&["alpha.html", "beta.html", "a"], 6), ["alpha…", "beta.…", "a"]);
        assert_eq!(shortened(&["chapter-1", "chapter-2"], 6), ["ch…r-1", "ch…r-2"]);
        assert_eq!(shortened(&["/img/cat/a.png", "/img/dog/a.png"], 5), ["…cat…", "…dog…"]);
        let names: Vec<_> = (0..64).map(|number| format!("page{number:06b}.html")).collect();
        let names: Vec<_> = names.iter().chain(&names[..1]).map(String::as_str).collect();
        for most in 1..16 {
            let mut short = shortened(&names, most);
            assert_eq!(short[0], short[64]);
            short.sort();
            short.dedup();
            assert_eq!(short.len(), 64, "at {most} characters");
        }
    }
}
