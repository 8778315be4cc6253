//! The formats that are read, and how they are told apart.

use super::chemistry::{mol, program_fullerene, xyz};
use super::lines::clean;
use super::lists::{hcp, numbers, writegraph};
use super::table::Layout;

/// How much of a text is looked at: room for the titles and comments above a table's header.
pub const PREVIEW: usize = 4096;

/// Every format, for the message about a file that is in none.
pub const ALL: &str = "planar-code, graph6, sparse6, ascii, adjacency, spiral, csv, xyz, sdf, \
                       smiles, program-fullerene, writegraph, matrix, edges and hcp";

/// A format to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum InputFormat {
    /// Binary clockwise lists
    #[cfg_attr(feature = "clap", value(aliases = ["planar_code", "planar", "planar-code-be"]))]
    PlanarCode,
    /// nauty's adjacency matrix
    #[cfg_attr(feature = "clap", value(alias = "g6"))]
    Graph6,
    /// nauty's edge list
    #[cfg_attr(feature = "clap", value(alias = "s6"))]
    Sparse6,
    /// plantri's letters
    Ascii,
    /// Each vertex's neighbours, in brackets or in rows
    #[cfg_attr(feature = "clap", value(alias = "listg"))]
    Adjacency,
    /// Names, pentagon indices or labels, one a line
    Spiral,
    /// A table with a header
    Csv,
    /// Elements and coordinates
    Xyz,
    /// MOL or SDF, V2000 or V3000
    #[cfg_attr(feature = "clap", value(alias = "mol"))]
    Sdf,
    /// One SMILES string a line
    #[cfg_attr(feature = "clap", value(alias = "smi"))]
    Smiles,
    /// The input of Program Fullerene
    #[cfg_attr(feature = "clap", value(alias = "inp"))]
    ProgramFullerene,
    /// CaGe's and fullgen's writegraph2d and writegraph3d
    Writegraph,
    /// An adjacency matrix
    Matrix,
    /// Two vertices a line
    Edges,
    /// TSPLIB's Hamiltonian cycle problems
    Hcp,
}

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
        (numbers::begins, InputFormat::Adjacency),
        (xyz::begins, InputFormat::Xyz),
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
