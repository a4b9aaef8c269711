use std::ffi::OsStr;
use std::io::Write;
use std::process::{Command, Stdio};

/// The faults on a piped text, which tell two different sequences apart, and what was said about it.
pub fn sweep_text(
    program: &OsStr,
    algorithms: &str,
    text: &str,
    flags: &[&str],
) -> (String, String) {
    let mut process = Command::new(program)
        .args("sweep --trace - --k 1..6 --format csv --algorithms".split(' '))
        .arg(algorithms)
        .args(flags)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    process.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let output = process.wait_with_output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}
