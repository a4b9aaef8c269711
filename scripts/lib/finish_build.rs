//! Run by Trunk after each build: hashes the worker's file names, and packs the app into one file.
//!
//! It uses only the standard library, so that rustc alone can build it on any system.

use std::hash::{DefaultHasher, Hasher};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    env::set_current_dir(env::var_os("TRUNK_STAGING_DIR").unwrap_or("dist".into()))?;
    let page = with_hashed_names(fs::read_to_string("index.html")?)?;
    fs::write("index.html", &page)?;
    fs::write("kserver-lab.html", with_neighbours_inside(page)?)
}

fn file_names() -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(".")? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.sort();
    Ok(names)
}

/// Trunk leaves these names plain, so a cache could pair a new page with an old worker.
fn with_hashed_names(mut page: String) -> io::Result<String> {
    for ending in [".js", "_bg.wasm"] {
        let (name, mut hasher) = (format!("worker{ending}"), DefaultHasher::new());
        hasher.write(&fs::read(&name)?);
        let hashed = format!("worker-{:016x}{ending}", hasher.finish());
        fs::rename(&name, &hashed)?;
        page = with_url(&page, &name, &format!("./{hashed}"));
    }
    Ok(page)
}

/// A page opened from disk may not fetch its neighbours, so each of them becomes a data URL.
fn with_neighbours_inside(mut page: String) -> io::Result<String> {
    // What `trunk serve` adds to reload the page.
    remove_elements(&mut page, "<script", "</script>", "__TRUNK_ADDRESS__");
    for name in file_names()? {
        let media_type = match name.rsplit('.').next() {
            Some("html") => continue,
            Some("js") => "text/javascript;charset=utf-8",
            Some("wasm") => "application/wasm",
            _ => "application/octet-stream",
        };
        let url = format!("data:{media_type};base64,{}", base64(&fs::read(&name)?));
        if page.contains(&format!("./{name}")) {
            page = with_url(&page, &name, &url);
        } else {
            // What the page does not mention, the app asks static/boot.js for by name.
            let end = page.rfind("</body>").unwrap_or(page.len());
            page.insert_str(end, &format!(r#"<template id="{name}" data-url="{url}"></template>"#));
        }
    }
    Ok(page)
}

fn with_url(page: &str, name: &str, url: &str) -> String {
    page.replace(&format!(r#""./{name}""#), &format!(r#""{url}""#))
}

fn remove_elements(page: &mut String, opening: &str, closing: &str, holding: &str) {
    let starts: Vec<usize> = page.rmatch_indices(opening).map(|(start, _)| start).collect();
    for start in starts {
        let length = page[start..].find(closing).map_or(0, |end| end + closing.len());
        if page[start..start + length].contains(holding) {
            page.drain(start..start + length);
        }
    }
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut text = String::new();
    for group in bytes.chunks(3) {
        let bits = (0..3).fold(0, |bits, at| bits << 8 | usize::from(*group.get(at).unwrap_or(&0)));
        let digit = |at: usize| char::from(DIGITS[bits >> (18 - 6 * at) & 63]);
        text.extend((0..4).map(|at| if at <= group.len() { digit(at) } else { '=' }));
    }
    text
}
