//! Plain words for standard error.

use std::fmt::Display;
use std::io::Write;
use std::time::Duration;

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed or full one.
pub fn note(line: impl Display) {
    // One write, so that lines from shards sharing a log do not interleave.
    let line = format!("{line}\n");
    crate::stop::watched(|| std::io::stderr().write_all(line.as_bytes())).ok();
}

/// A count with thousands separators: `2,280`.
pub fn grouped(count: u64) -> String {
    indicatif::HumanCount(count).to_string()
}

/// A time to about two figures, in the unit that suits it: `4.2 seconds`, `31 days`.
pub fn rough_time(seconds: f64) -> String {
    const UNITS: [(f64, &str); 4] = [
        (365.25 * 86_400.0, "years"),
        (86_400.0, "days"),
        (3_600.0, "hours"),
        (60.0, "minutes"),
    ];
    let unit = UNITS.into_iter().find(|(unit, _)| seconds >= 2.0 * unit);
    let (unit, name) = unit.unwrap_or((1.0, "seconds"));
    match seconds / unit {
        amount if amount < 0.095 => format!("{amount:.2} {name}"),
        amount if amount < 9.95 => format!("{amount:.1} {name}"),
        amount => format!("{} {name}", grouped(amount.round() as u64)),
    }
}

/// A time in full: `1 day 12 hours`, `90 seconds` as `1 minute 30 seconds`.
pub fn exact_time(time: Duration) -> String {
    let whole = time.as_secs();
    let seconds = (time - Duration::from_secs(whole - whole % 60)).as_secs_f64();
    let parts = [
        ((whole / 86_400) as f64, "day"),
        ((whole / 3_600 % 24) as f64, "hour"),
        ((whole / 60 % 60) as f64, "minute"),
        (seconds, "second"),
    ];
    let words = |(amount, unit)| format!("{amount} {unit}{}", if amount == 1.0 { "" } else { "s" });
    let used = parts.into_iter().filter(|&(amount, _)| amount > 0.0);
    used.map(words).collect::<Vec<_>>().join(" ")
}
