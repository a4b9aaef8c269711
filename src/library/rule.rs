//! A user's algorithm as text.

use crate::algorithm::Algorithm;
use crate::document::rules::Rules;
use crate::error::Result;

impl Algorithm {
    /// Your own algorithm, in the language of rules that `docs/rules.md` defines.
    ///
    /// ```
    /// use kserver_lab::{Algorithm, Space, solve};
    ///
    /// let mine = Algorithm::of_rule("mine", "evict most age")?;
    /// assert_eq!(solve(&mine, 3, Space::Pages(4))?.ratio, Some((3, 1)));
    /// # Ok::<(), kserver_lab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text has a mistake, or `id` is empty or a built-in algorithm's.
    pub fn of_rule(id: &str, text: &str) -> Result<Self> {
        Rules(vec![(id.to_owned(), text.to_owned())]).compile(0)
    }
}
