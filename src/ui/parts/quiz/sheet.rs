//! A student's answers as the link carries them: `lru,1.f,2.h,5.3`, the algorithm and then each
//! request with its guess, in the order given.

use crate::analysis::quiz::Guess;

#[derive(Debug, PartialEq)]
pub struct Sheet {
    algorithm: String,
    pub answers: Vec<(usize, Guess)>,
}

impl Sheet {
    /// It is blank if `text` is another algorithm's, or no sheet for `count` requests.
    pub fn read(text: &str, algorithm: &str, count: usize) -> Self {
        let answer = |word: &str| {
            let (request, guess) = word.split_once('.')?;
            let guess = match guess {
                "h" => Guess::Hit,
                "f" => Guess::Fill,
                "all" => Guess::Flush,
                number => Guess::Choose(number.parse::<usize>().ok()?.checked_sub(1)?),
            };
            Some((request.parse().ok().filter(|request| (1..=count).contains(request))?, guess))
        };
        let own = text.split_once(',').filter(|(id, _)| *id == algorithm);
        let answers = own.and_then(|(_, answers)| answers.split(',').map(answer).collect());
        Self { algorithm: algorithm.to_owned(), answers: answers.unwrap_or_default() }
    }

    /// The text with one more answer.
    pub fn with(&self, request: usize, guess: Guess) -> String {
        let word = |&(request, guess): &(usize, Guess)| match guess {
            Guess::Hit => format!(",{request}.h"),
            Guess::Fill => format!(",{request}.f"),
            Guess::Flush => format!(",{request}.all"),
            Guess::Choose(index) => format!(",{request}.{}", index + 1),
        };
        let words: String = self.answers.iter().chain([&(request, guess)]).map(word).collect();
        format!("{}{words}", self.algorithm)
    }

    /// Only these are scored, since a second try has seen the answer.
    pub fn first_tries(&self) -> impl Iterator<Item = (usize, Guess)> {
        let mut seen = rustc_hash::FxHashSet::default();
        self.answers.iter().copied().filter(move |&(request, _)| seen.insert(request as u32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_survive_the_link_and_count_once() {
        let text = Sheet::read("lru,1.f,2.all,2.h", "lru", 3).with(3, Guess::Choose(0));
        assert_eq!(text, "lru,1.f,2.all,2.h,3.1");
        let scored: Vec<_> = Sheet::read(&text, "lru", 3).first_tries().collect();
        assert_eq!(scored, [(1, Guess::Fill), (2, Guess::Flush), (3, Guess::Choose(0))]);
        for (algorithm, count) in [("fifo", 3), ("lru", 2)] {
            assert_eq!(Sheet::read(&text, algorithm, count).answers, []);
        }
    }
}
