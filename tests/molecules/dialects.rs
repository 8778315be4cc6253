//! One cage as the files of many programs, made from our own graphs and coordinates.

use fullerite_graph::simple::SimpleGraph;
use fullerite_molecule::Geometry;

use super::*;

/// Td-C28, as RDKit writes our SDF.
pub const SMILES: &str =
    "C12=C3C4=C5C6=C7C4=C1C1=C4C2=C2C3=C3C8=C2C2=C4C4=C9C(=C6C(=C53)C8=C29)C7=C41";

pub struct Cage {
    pub graph: SimpleGraph,
    pub geometry: Geometry,
}

impl Cage {
    pub fn new(name: &str) -> Self {
        let cubic = cubic(name);
        Self {
            graph: (&cubic).into(),
            geometry: Geometry::of(&cubic).unwrap(),
        }
    }

    /// A line for each atom, from its number and its coordinates in this unit.
    pub fn atoms(&self, unit: f64, line: impl Fn(usize, String) -> String) -> String {
        let text = |point: [f64; 3]| point.map(|x| format!("{:.5}", x / unit)).join(" ");
        let atoms = (1..).zip(self.geometry.positions());
        atoms
            .map(|(k, point)| line(k, text(point)) + "\n")
            .collect()
    }

    /// A line for each vertex, from its number and its sorted neighbours.
    pub fn rows(&self, base: usize, line: impl Fn(usize, String) -> String) -> String {
        let row = |vertex: usize| {
            let numbers = self
                .graph
                .neighbours(vertex)
                .iter()
                .map(|v| (v + base).to_string());
            line(vertex + base, Vec::from_iter(numbers).join(" ")) + "\n"
        };
        (0..self.graph.vertex_count()).map(row).collect()
    }

    pub fn edges(&self, base: usize, text: impl Fn(usize, usize) -> String) -> String {
        let edges = self.graph.edges();
        edges.map(|(a, b)| text(a + base, b + base)).collect()
    }

    fn matrix(&self, [zero, one]: [&str; 2], separator: &str) -> String {
        self.rows(0, |vertex, _| {
            let entry = |v| {
                if self.graph.neighbours(vertex).contains(&v) {
                    one
                } else {
                    zero
                }
            };
            Vec::from_iter((0..28).map(entry)).join(separator)
        })
    }

    /// Files of this cage of 28 atoms, each with its `--from`. Any can follow another of its kind
    /// after a blank line.
    pub fn files(&self) -> Vec<(&'static str, String)> {
        let atoms = |unit, label: &str| self.atoms(unit, |_, p| format!("{label} {p}"));
        let (plain, xyz, sdf) = (atoms(1.0, "C"), self.geometry.xyz(), self.geometry.sdf());
        let indices = self.geometry.name().spiral().pentagons();
        let list = |less: usize| indices.map(|index| (index - less).to_string()).join(" ");
        let job = |coord: &str| format!("A title\n&General NA=28 /\n&Coord {coord} /\n&Graph /\n");
        let pairs = |base| self.edges(base, |a, b| format!("{a} {b}\n"));
        let labelled = self.rows(1, |v, row| format!("{v}: {row}"));
        let hcp = "NAME : cage\nTYPE : HCP\nDIMENSION : 28\nEDGE_DATA_FORMAT :";
        let graph6 = output("convert --format graph6", &xyz);
        let v3000 = format!(
            "name\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\n\
             M  V30 COUNTS 28 42 0 0 0\nM  V30 BEGIN ATOM\n{}M  V30 END ATOM\nM  V30 BEGIN BOND\n\
             {}M  V30 END BOND\nM  V30 END CTAB\nM  END\n",
            self.atoms(1.0, |k, _| format!(
                "M  V30 {} C 0 -\nM  V30 0 0 0",
                k + 100
            )),
            self.edges(101, |a, b| format!("M  V30 1 1 {a} {b}\n"))
        );
        let onward = |vertex: usize, _| {
            let later = self
                .graph
                .neighbours(vertex)
                .iter()
                .filter(|&&v| v > vertex);
            later.fold(vertex.to_string(), |row, v| format!("{row} {v}"))
        };
        vec![
            ("xyz", format!("28\n\n{plain}")),
            (
                "xyz",
                format!(
                    "  28\nname\n{}",
                    self.atoms(1.0, |k, p| format!(" c{k} {p} {k} 2 4"))
                ),
            ),
            ("xyz", xyz.replace('\n', "\r").replace(' ', "\t")),
            (
                "xyz",
                format!("28\n1 2.0 3.0 4.0\n{}", atoms(1.0, "6").replace('.', ",")),
            ),
            (
                "xyz",
                format!("28\nAtoms. Timestep: 0\n{}", atoms(1.0, "1")),
            ),
            ("xyz", format!("28\nbohr\n{}", atoms(0.529177, "C"))),
            (
                "xyz",
                format!(
                    "28 Tinker\n{}",
                    self.atoms(1.0, |k, p| format!("{k} CA {p} 2"))
                ),
            ),
            (
                "xyz",
                format!("$coord\n{}$end\n", self.atoms(0.529177, |_, p| p + " c")),
            ),
            ("xyz", atoms(1.0, "C(Iso=13)")),
            ("xyz", plain.replace(' ', ",")),
            (
                "sdf",
                sdf.replace("M  END\n", "M  END\n> <name>\n1 2 3\n\n"),
            ),
            ("sdf", sdf.replace("$$$$\n", "")),
            ("sdf", v3000),
            (
                "program-fullerene",
                job(&format!("ICart=3 rspi={}", list(0).replace(' ', ",\n "))),
            ),
            ("program-fullerene", job("ICart=1") + &atoms(1.0, " 6")),
            (
                "program-fullerene",
                job("ICart=7") + &pairs(1).replace('\n', " 0 0\n") + "0 0 0 0\n",
            ),
            (
                "writegraph",
                format!(
                    ">>writegraph3d planar <<\n{}0\n",
                    self.rows(1, |v, r| format!("{v} 0 0 0 {r}"))
                ),
            ),
            (
                "writegraph",
                format!(
                    ">>writegraph2d<<\n{}0\n",
                    self.rows(1, |v, r| format!("{v} 0.5 -1 {r}"))
                ),
            ),
            (
                "adjacency",
                labelled
                    .lines()
                    .rev()
                    .map(|row| format!("{row}\n"))
                    .collect(),
            ),
            ("adjacency", labelled),
            (
                "adjacency",
                format!(
                    "[{}]\n",
                    self.rows(0, |_, r| format!("[{}],", r.replace(' ', ",")))
                ),
            ),
            (
                "adjacency",
                format!(
                    "{{{}}}\n",
                    self.rows(0, |v, r| format!("{v}: [{r}],"))
                        .replace('\n', " ")
                ),
            ),
            (
                "adjacency",
                format!(
                    "\nGraph 1, order 28.\n{}",
                    self.rows(0, |v, r| format!("{v:3} : {};", r.replacen(' ', "\n  ", 1)))
                ),
            ),
            (
                "adjacency",
                format!("28\n{}", self.rows(0, |_, r| format!("3 {r}"))),
            ),
            ("adjacency", self.rows(1, |_, row| row)),
            ("adjacency", self.rows(1, |v, row| format!("{v} {row}"))),
            ("adjacency", format!("# networkx\n{}", self.rows(0, onward))),
            ("matrix", self.matrix(["0", "1"], " ")),
            ("matrix", self.matrix(["0.0e+00", "1.0e+00"], ",")),
            (
                "matrix",
                format!("Graph 1, order 28.\n{}", self.matrix(["0", "1"], "")),
            ),
            (
                "edges",
                self.edges(0, |a, b| format!("{a} {b} {{'weight': 2}}\n")),
            ),
            (
                "edges",
                format!(
                    "source,target\n{}",
                    self.edges(1, |a, b| format!("{a},{b}\n{b},{a}\n"))
                ),
            ),
            ("edges", format!("28 42\n{}", pairs(1))),
            (
                "edges",
                format!("[{}]\n", self.edges(0, |a, b| format!("({a}, {b}), "))),
            ),
            (
                "edges",
                format!(
                    "Graph 1, order 28.\n28 42\n{}\n",
                    pairs(0).replace('\n', "  ")
                ),
            ),
            (
                "hcp",
                format!("{hcp} EDGE_LIST\nEDGE_DATA_SECTION\n{}", pairs(1)),
            ),
            (
                "hcp",
                format!(
                    "{hcp} ADJ_LIST\nEDGE_DATA_SECTION\n{}-1\nEOF\n",
                    self.rows(1, |v, r| format!("{v} {r} -1"))
                ),
            ),
            ("spiral", format!("28 {}\n", list(1))),
            (
                "csv",
                format!("n,fullerene_g6,depth\n28,{},1\n", graph6.trim()),
            ),
            ("csv", format!("graph6\n{graph6}")),
            ("graph6", graph6),
        ]
    }
}
