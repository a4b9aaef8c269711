//! Who can open an address, and the public one that the user gives instead.

use web_sys::Url;

use crate::error::{Error, Result};
use crate::wording::quoted;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach {
    ThisComputer,
    ThisNetwork,
    Anyone,
}

impl Reach {
    pub fn of(address: &str) -> Self {
        match Url::new(address) {
            Ok(url) if is_web(&url) => Self::of_host(&url.hostname()),
            _ => Self::ThisComputer,
        }
    }

    /// `host` is as a browser writes it: in lower case, with an IP address in its usual form.
    fn of_host(host: &str) -> Self {
        let host = host.trim_end_matches('.');
        if let Some(address) = host.strip_prefix('[') {
            let group = address.split(':').next().and_then(|hex| u16::from_str_radix(hex, 16).ok());
            return match group {
                // Those that start with "::" are the loopback, or stand for an IPv4 address.
                None => Self::ThisComputer,
                Some(0xfc00..=0xfebf) => Self::ThisNetwork,
                Some(_) => Self::Anyone,
            };
        }
        let last = host.rsplit('.').next().unwrap_or(host);
        let mut numbers = host.split('.').map(|part| part.parse::<u16>().ok());
        match (numbers.next().flatten(), numbers.next().flatten(), numbers.nth(1).flatten()) {
            (Some(0 | 127), _, Some(_)) => Self::ThisComputer,
            (Some(10), _, Some(_))
            | (Some(100), Some(64..=127), Some(_))
            | (Some(169), Some(254), Some(_))
            | (Some(172), Some(16..=31), Some(_))
            | (Some(192), Some(168), Some(_)) => Self::ThisNetwork,
            _ if last == "localhost" => Self::ThisComputer,
            _ if last == host || ["local", "lan", "internal", "home", "arpa"].contains(&last) => {
                Self::ThisNetwork
            }
            _ => Self::Anyone,
        }
    }
}

fn is_web(url: &Url) -> bool {
    matches!(url.protocol().as_str(), "http:" | "https:")
}

/// The app's public address, without any `#` part. It may be typed without "https://".
pub fn public_address(typed: &str) -> Result<String> {
    let address = typed.split('#').next().unwrap_or_default();
    let scheme = if address.contains("://") { "" } else { "https://" };
    let is_path = address.starts_with(['/', '.', '~']) || address.contains('\\');
    let url = Url::new(&format!("{scheme}{address}")).ok().filter(|url| {
        // A password must not be shown to an audience. Chrome escapes a space in a host, where others refuse it.
        is_web(url) && !is_path && url.username().is_empty() && !url.hostname().contains('%')
    });
    url.map(|url| url.href()).ok_or_else(|| {
        let remedy = "Give the address where the lab is hosted, as in https://example.edu/lab/";
        Error::new(format!("{} is not a web address to share", quoted(typed)), remedy)
            .at("public address")
    })
}

#[cfg(test)]
mod tests {
    use super::Reach;

    #[test]
    fn loopback_and_private_hosts_are_known() {
        for (reach, hosts) in [
            (
                Reach::ThisComputer,
                "localhost localhost. lab.localhost 127.0.0.1 127.9.8.7 0.0.0.0 [::1]",
            ),
            (
                Reach::ThisNetwork,
                "10.0.0.7 172.16.0.1 172.31.9.9 192.168.1.5 169.254.3.4 100.64.0.1",
            ),
            (Reach::ThisNetwork, "laptop laptop.local lab.home.arpa [fd12::1] [fe80::1]"),
            (Reach::Anyone, "example.edu 172.32.0.1 192.0.2.1 10.example.edu 127.0.example.edu"),
            (Reach::Anyone, "localhost.example.edu [2001:db8::1]"),
        ] {
            for host in hosts.split(' ') {
                assert_eq!(Reach::of_host(host), reach, "{host}");
            }
        }
    }
}
