//! A student's answers as the link carries them: `lru,1.f,2.h,5.3`, the algorithm and then each
//! request with its reply, in the order given.

use crate::analysis::quiz::Reply;

#[derive(Debug, PartialEq)]
pub struct Sheet {
    algorithm: String,
    pub answers: Vec<(usize, Reply)>,
}

impl Sheet {
    /// It is blank if `text` is another algorithm's, or no sheet for `count` requests.
    pub fn read(text: &str, algorithm: &str, count: usize) -> Self {
        let answer = |word: &str| {
            let (request, reply) = word.split_once('.')?;
            let reply = match reply {
                "h" => Reply::Hit,
                "f" => Reply::Fill,
                "all" => Reply::Flush,
                number => Reply::Choose(number.parse::<usize>().ok()?.checked_sub(1)?),
            };
            Some((request.parse().ok().filter(|request| (1..=count).contains(request))?, reply))
        };
        let own = text.split_once(',').filter(|(id, _)| *id == algorithm);
        let answers = own.and_then(|(_, answers)| answers.split(',').map(answer).collect());
        Self { algorithm: algorithm.to_owned(), answers: answers.unwrap_or_default() }
    }

    /// The text with one more answer.
    pub fn with(&self, request: usize, reply: Reply) -> String {
        let word = |&(request, reply): &(usize, Reply)| match reply {
            Reply::Hit => format!(",{request}.h"),
            Reply::Fill => format!(",{request}.f"),
            Reply::Flush => format!(",{request}.all"),
            Reply::Choose(index) => format!(",{request}.{}", index + 1),
        };
        let words: String = self.answers.iter().chain([&(request, reply)]).map(word).collect();
        format!("{}{words}", self.algorithm)
    }

    /// Only these are scored, since a second try has seen the answer.
    pub fn first_tries(&self) -> impl Iterator<Item = (usize, Reply)> {
        let mut seen = rustc_hash::FxHashSet::default();
        self.answers.iter().copied().filter(move |&(request, _)| seen.insert(request as u32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_survive_the_link_and_count_once() {
        let text = Sheet::read("lru,1.f,2.all,2.h", "lru", 3).with(3, Reply::Choose(0));
        assert_eq!(text, "lru,1.f,2.all,2.h,3.1");
        let scored: Vec<_> = Sheet::read(&text, "lru", 3).first_tries().collect();
        assert_eq!(scored, [(1, Reply::Fill), (2, Reply::Flush), (3, Reply::Choose(0))]);
        for (algorithm, count) in [("fifo", 3), ("lru", 2)] {
            assert_eq!(Sheet::read(&text, algorithm, count).answers, []);
        }
    }
}
