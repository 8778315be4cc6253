//! Counts each graph, and writes it to the files that the switches ask for.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::Result;
use fullerite_generator::{Node, Visitor};
use fullerite_graph::symmetry::Symmetry;
use fullerite_graph::{DualView, Growth, Sense};
use fullerite_molecule::{OutputFormat, Printer, Style};
use fullerite_spiral::{Checker, Verdict};

use super::summary::Tally;
use super::switches::Switches;
use crate::common::{Files, Output};
use crate::fullerite::printing;

struct Destination {
    printer: Printer,
    output: Output,
    /// graph6 and sparse6 do not tell mirror images apart, so they get one.
    most_senses: usize,
}

impl Destination {
    fn new(output: Output, style: Style, switches: &Switches) -> Result<Self> {
        let output = output.refuse_terminal(style.format.is_binary())?;
        let is_bare = matches!(style.format, OutputFormat::Graph6 | OutputFormat::Sparse6);
        Ok(Self {
            printer: Printer::new(style),
            output: output.with_header(switches.header(style.format)),
            most_senses: if is_bare { 1 } else { 2 },
        })
    }

    #[inline]
    fn print(&mut self, view: DualView<'_>, senses: &[Sense]) -> Result<()> {
        let senses = &senses[..senses.len().min(self.most_senses)];
        self.printer.print(view, senses, None)?;
        match self.printer.is_full() {
            true => self.flush(),
            false => Ok(()),
        }
    }

    fn flush(&mut self) -> Result<()> {
        printing::flush(&mut self.printer, &self.output)
    }
}

/// A file of `-r`, which is made only for a first graph.
struct Exceptions {
    path: PathBuf,
    file: Option<Destination>,
}

impl Exceptions {
    fn save(&mut self, view: DualView<'_>, senses: &[Sense], switches: &Switches) -> Result<()> {
        let Some(style) = switches.style() else {
            return Ok(());
        };
        let file = match &mut self.file {
            Some(file) => file,
            none => {
                let output = Files::default().out(Some(&self.path))?;
                none.insert(Destination::new(output, style, switches)?)
            }
        };
        file.print(view, senses)?;
        file.flush()
    }
}

pub struct Session<'a> {
    switches: &'a Switches,
    is_oriented: bool,
    needs_symmetry: bool,
    spirals: Option<Checker>,
    graphs: Option<Destination>,
    no_pentagon_spiral: Exceptions,
    no_spiral: Exceptions,
    /// By the number of faces.
    tallies: Vec<Tally>,
    failure: Option<anyhow::Error>,
}

impl<'a> Session<'a> {
    /// The files of `-r` go in `folder`.
    pub fn open(switches: &'a Switches, folder: &Path) -> Result<Self> {
        let (mut files, path) = (Files::default(), switches.file.as_deref());
        let mut exceptions = |kind| {
            let path = folder.join(switches.exception_file(kind));
            if switches.has('r') && !switches.has('u') {
                files.reserve("the list of -r", &path)?;
            }
            anyhow::Ok(Exceptions { path, file: None })
        };
        let (no_pentagon_spiral, no_spiral) =
            (exceptions("pentagon_spiral")?, exceptions("spiral")?);
        let open = |style| Destination::new(files.out(path)?, style, switches);
        let graphs = switches.style().map(open).transpose()?;
        // buckygen makes its output file even when it only counts.
        if graphs.is_none() && path.is_some_and(|path| !path.exists()) {
            files.out(path)?.finish()?;
        }
        Ok(Self {
            switches,
            is_oriented: switches.has('o'),
            needs_symmetry: switches.has('V'),
            spirals: switches.has('r').then(Checker::default),
            graphs,
            no_pentagon_spiral,
            no_spiral,
            tallies: vec![Tally::default(); switches.faces + 1],
            failure: None,
        })
    }

    /// The tallies, by the number of faces.
    pub fn finish(self) -> Result<Vec<Tally>> {
        self.failure.map_or(Ok(()), Err)?;
        if let Some(mut graphs) = self.graphs {
            graphs.flush()?;
            graphs.output.finish()?;
        }
        Ok(self.tallies)
    }

    #[inline]
    fn take(&mut self, view: DualView<'_>, depth: usize, growth: Option<Growth>) -> Result<()> {
        let tally = &mut self.tallies[view.face_count()];
        let mut senses = &Sense::BOTH[..1];
        if self.is_oriented || self.needs_symmetry {
            let symmetry = Symmetry::of_view(view);
            if self.is_oriented && symmetry.is_chiral() {
                senses = &Sense::BOTH;
            }
            // With -o only rotations count, and they are half of a group that has a reflection.
            let trivial_order = if self.is_oriented && !symmetry.is_chiral() {
                2
            } else {
                1
            };
            if self.needs_symmetry && symmetry.order() == trivial_order {
                tally.suppressed += senses.len() as u64;
                return Ok(());
            }
        }
        tally.classes += 1;
        tally.written += senses.len() as u64;
        if let Some(graphs) = &mut self.graphs {
            graphs.print(view, senses)?;
        }
        if let Some(checker) = &mut self.spirals {
            let verdict = checker.check(view, depth, growth);
            if verdict != Verdict::FromPentagon {
                tally.no_pentagon_spiral += 1;
                self.no_pentagon_spiral.save(view, senses, self.switches)?;
            }
            if verdict == Verdict::NoSpiral {
                tally.no_spiral += 1;
                self.no_spiral.save(view, senses, self.switches)?;
            }
        }
        Ok(())
    }
}

impl Visitor for Session<'_> {
    #[inline]
    fn visit(&mut self, node: Node<'_>) -> ControlFlow<()> {
        match self.take(node.view(), node.depth(), node.growth()) {
            Ok(()) => ControlFlow::Continue(()),
            Err(error) => {
                self.failure = Some(error);
                ControlFlow::Break(())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs::File;

    use fullerite_graph::DualTable;
    use fullerite_graph::formats::Reader;

    use super::*;

    /// No search reaches 380 vertices within a test, so the isomers come from the nets. The order
    /// of the endings is the peer's: `206d -Ir -S104 0/8` makes No_pentagon_spiral_105_104_ipr_m_0_8.
    #[test]
    fn a_graph_with_no_spiral_is_saved_in_both_lists() {
        let folder = tempfile::tempdir().unwrap();
        let list = folder.path().join("list").into_os_string();
        let words = ["380d".into(), "-rIS30".into(), "1/2".into(), list];
        let switches = Switches::parse(&words).unwrap();
        let mut session = Session::open(&switches, folder.path()).unwrap();
        for dual in fullerite_generator::nets::tetrahedral(380) {
            let table = DualTable::new(&dual).unwrap();
            session.take(table.view(), 0, None).unwrap();
        }
        session.finish().unwrap();
        let count = |name| {
            let file = File::open(folder.path().join(name)).unwrap();
            Reader::new(file).unwrap().map(Result::unwrap).count()
        };
        assert_eq!(count("list"), 11);
        assert_eq!(count("No_pentagon_spiral_192_30_ipr_m_1_2"), 2);
        assert_eq!(count("No_spiral_192_30_ipr_m_1_2"), 1);
    }
}
