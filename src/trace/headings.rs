//! What a table's header says of its columns.

/// Headings of the requested page, in lower case and without punctuation.
const PAGE: &str = "page pages pageid pageno pagenumber vpn address addr virtualaddress block \
    blockid blocknumber key cachekey objid objectid object item url csuristem position \
    hashedpathquery hashedhostpathquery";
/// These name the page only if none of those does.
const VAGUE: &str = "request requests reference references id";
const OTHER: &str = "time timestamp date datetime t step index op operation size bytes count";

fn plain(heading: &str) -> impl Iterator<Item = char> {
    heading.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

pub fn is_one_of(headings: &str, cell: &str) -> bool {
    headings.split(' ').any(|heading| heading.chars().eq(plain(cell)))
}

pub fn names_page(heading: &str) -> bool {
    is_one_of(PAGE, heading)
}

pub fn may_name_page(heading: &str) -> bool {
    names_page(heading) || is_one_of(VAGUE, heading)
}

pub fn names_other(heading: &str) -> bool {
    is_one_of(OTHER, heading)
}

/// Whether a heading has these letters in it, as `VirtAddr` has `addr`.
pub fn mentions(heading: &str, letters: &str) -> bool {
    String::from_iter(plain(heading)).contains(letters)
}
