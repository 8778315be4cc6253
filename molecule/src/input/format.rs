//! The formats that are read.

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

/// The message about a file that is in none of them.
pub fn unknown(evidence: &str) -> String {
    format!(
        "the file is in no known format: {evidence}. The formats are planar-code, graph6, sparse6, \
         ascii, adjacency, spiral, csv, xyz, sdf, smiles, program-fullerene, writegraph, matrix, \
         edges and hcp; --from FORMAT overrides the guess"
    )
}
