//! Tables for LaTeX that need no package, compile whatever their text, and fit an `article` page.

/// In hundredths of an em, as all widths here. The class's three font sizes give 32.9 em or more.
const LINE: usize = 3_250;
/// `\tabcolsep`, on both sides of a column.
const PADDING: usize = 60;
/// A wider text is set in a box this wide, where it can break anywhere.
const WIDEST_TEXT: usize = 2_600;
/// The most lines of a table that fit down a page.
const MOST_LINES: usize = 36;

const GREEK: &str = "\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \
    \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega";
const GREEK_CAPITALS: &str = "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \
    ? \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega";
/// The Latin letters that LaTeX's default fonts cannot make.
const UNMADE: &str = "ÐðÞþ×÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

/// Text in LaTeX's terms, and the most room that it can take.
struct Text {
    source: String,
    width: usize,
    lines: usize,
}

impl Text {
    fn new(text: &str) -> Self {
        let (mut source, mut breakable, mut width) = (String::new(), String::new(), 0);
        for letter in text.chars() {
            let (written, room) = written(letter);
            source += &written;
            breakable.extend([&written, "\\allowbreak{}"]);
            width += room;
        }
        if width <= WIDEST_TEXT {
            return Self { source, width, lines: 1 };
        }
        let source = format!("\\parbox[t]{{{}em}}{{\\raggedright {breakable}}}", WIDEST_TEXT / 100);
        Self { source, width: WIDEST_TEXT, lines: width / WIDEST_TEXT + 2 }
    }
}

fn written(letter: char) -> (String, usize) {
    let after = |first: char| letter as usize - first as usize;
    let greek =
        |names: &str, first| format!("${}$", names.split(' ').nth(after(first)).unwrap_or(""));
    let source = match letter {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        '"' => "\\texttt{\\char34}".to_owned(),
        // Each of these can join its neighbour in a ligature.
        '-' | '`' | '\'' | '!' | '?' => format!("{letter}{{}}"),
        'α'..='ω' => greek(GREEK, 'α'),
        'Α'..='Ρ' | 'Σ'..='Ω' => greek(GREEK_CAPITALS, 'Α'),
        '₀'..='₉' => format!("$_{}$", after('₀')),
        ' '..='~' | 'À'..='ž' if !UNMADE.contains(letter) => letter.to_string(),
        // No font is sure to have it, and its code keeps two names apart.
        _ => return (format!("{{\\scriptsize[U+{:04X}]}}", letter as u32), 520),
    };
    let width = match letter {
        '0'..='9' => 50,
        'm' | 'w' => 84,
        'a'..='z' | ' ' => 56,
        'A'..='L' | 'N'..='V' | 'X'..='Z' => 79,
        _ => 104,
    };
    (source, width)
}

/// `rows` has a heading row first and a closing row last, each ruled off, and a heading in front of
/// each row. It is cut into tables that fit a page, which repeat the headings.
pub fn tables(rows: &[Vec<String>]) -> String {
    let rows: Vec<Vec<Text>> =
        rows.iter().map(|row| row.iter().map(|text| Text::new(text)).collect()).collect();
    let [top, body @ .., bottom] = &rows[..] else { return String::new() };
    let width =
        |column: usize| PADDING + rows.iter().fold(0, |most, row| row[column].width.max(most));
    let mut source = String::new();
    let mut first = 1;
    while first < top.len() {
        let end = first + how_many((first..top.len()).map(width), LINE.saturating_sub(width(0)));
        let lines =
            |row: &Vec<Text>| row[first..end].iter().fold(1, |most, text| text.lines.max(most));
        let line = |row: &Vec<Text>| {
            let cells = row[first..end].iter().flat_map(|text| [" & ", &text.source]);
            format!("{}{} \\\\\n", row[0].source, cells.collect::<String>())
        };
        let mut rest = body;
        while !rest.is_empty() {
            let room = MOST_LINES.saturating_sub(lines(top) + lines(bottom));
            let (part, later) = rest.split_at(how_many(rest.iter().map(lines), room));
            source += &format!(
                "\\noindent{{\\setlength{{\\tabcolsep}}{{0.3em}}%\n\\begin{{tabular}}{{l|{}}}\n\
                 {}\\hline\n{}\\hline\n{}\\end{{tabular}}}}\\par\\medskip\n",
                "c".repeat(end - first),
                line(top),
                part.iter().map(line).collect::<String>(),
                line(bottom),
            );
            rest = later;
        }
        first = end;
    }
    source
}

/// How many of `sizes` fit in `room`, but at least one.
fn how_many(sizes: impl Iterator<Item = usize>, room: usize) -> usize {
    let mut used = 0;
    let fitting = sizes.take_while(|size| {
        used += size;
        used <= room
    });
    fitting.count().max(1)
}
