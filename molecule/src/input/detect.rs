//! Tells the format of a text from its first lines.

use super::chemistry::{mol, program_fullerene, xyz};
use super::format::InputFormat;
use super::lines::clean;
use super::lists::{hcp, numbers, writegraph};
use super::table::Layout;

/// How much of a text is looked at: room for the titles and comments above a table's header.
pub const PREVIEW: usize = 4096;

/// The format of a text that begins with `preview`. `None` if each line has to show its own.
pub fn detect(preview: &[u8]) -> Option<InputFormat> {
    let text = String::from_utf8_lossy(preview).replace("\r\n", "\n");
    let mut lines: Vec<&str> = text.split(['\n', '\r']).map(clean).collect();
    if preview.len() == PREVIEW && lines.len() > 1 {
        lines.pop();
    }
    // Formats with free titles come before tables, since a title may spell `name`.
    type Test = fn(&[&str]) -> bool;
    let tests: [(Test, InputFormat); 6] = [
        (mol::begins, InputFormat::Sdf),
        (program_fullerene::begins, InputFormat::ProgramFullerene),
        (writegraph::begins, InputFormat::Writegraph),
        (hcp::begins, InputFormat::Hcp),
        (xyz::begins, InputFormat::Xyz),
        (numbers::begins, InputFormat::Adjacency),
    ];
    let found = tests.iter().find(|(test, _)| test(&lines)).map(|t| t.1);
    let is_sure = |format: &InputFormat| match format {
        InputFormat::Adjacency => false,
        InputFormat::Xyz => xyz::has_count(&lines),
        _ => true,
    };
    let table = || Layout::find(preview).map(|_| InputFormat::Csv);
    found.filter(is_sure).or_else(table).or(found)
}
