//! A web server's common or combined log: `host - - [time] "GET /path HTTP/1.1" 200 512 …`.

use crate::error::{Error, Result};
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::trimmed;
use crate::trace::sample::Sample;
use crate::wording::quoted;

pub const FORMAT: Definition = Definition {
    id: "weblog",
    name: "Web server log",
    takes: &[],
    caveat: Some("the path with its query is the page, whatever the method and status"),
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// The virtual host, if the line starts with one, and what follows the quote that opens the request.
fn entry(line: &str) -> Option<(Option<&str>, &str)> {
    let (client, rest) = trimmed(line).split_once(" [")?;
    let (time, request) = rest.split_once("] \"")?;
    let is_time = time.starts_with(|c: char| c.is_ascii_digit()) && time.contains(':');
    let mut fields = client.split(' ');
    let host = fields.next()?.rsplit_once(':').filter(|(_, port)| is_digits(port));
    is_time.then_some((host.filter(|_| fields.count() == 3).map(|(host, _)| host), request))
}

fn fit(sample: &Sample) -> Fit {
    let body = sample.below_title(&|line| entry(line).is_some());
    let entries = body.iter().filter(|(_, line)| entry(line).is_some()).count();
    Fit::Exact.when(entries * 2 >= body.len())
}

fn open(sample: &Sample, _: &mut Builder) -> Result<Opened> {
    Opened::at(sample.below_title(&|line| entry(line).is_some())[0].0, Log)
}

struct Log;

impl LineReader for Log {
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        // A quote inside the request is escaped, or has no status after it.
        let is_end = |rest: &str, at: usize| {
            rest[at + 2..].starts_with(|c: char| c.is_ascii_digit() || c == '-')
                && !rest[..at].ends_with('\\')
        };
        let request = entry(line).and_then(|(host, rest)| {
            let (end, _) = rest.match_indices("\" ").find(|&(at, _)| is_end(rest, at))?;
            Some((host, &rest[..end]))
        });
        let Some((host, request)) = request else {
            let cause =
                format!("{} is not a whole entry of a web server’s log", quoted(trimmed(line)));
            return Err(Error::new(cause, "Correct or remove the line, or choose another format"));
        };
        let (method, target) = request.split_once(' ').unwrap_or_default();
        let path = target.rsplit_once(" HTTP/").map_or(target, |(path, _)| path).trim();
        let is_request = !method.is_empty() && method.bytes().all(|byte| byte.is_ascii_uppercase());
        match host {
            _ if !is_request || path.is_empty() || path.contains(char::is_control) => {
                builder.log.skip("malformed request");
                Ok(())
            }
            Some(host) => builder.word(&format!("{host}{path}")),
            None => builder.word(path),
        }
    }
}
