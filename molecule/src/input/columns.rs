//! The columns of a table that give a graph, and the entry in a row of them.

use anyhow::{Context as _, Result, bail, ensure};
use fullerite_graph::formats::{Graph, Reader};
use fullerite_spiral::Spiral;

use super::chemistry::smiles;
use super::context::Context;
use super::entry::Entry;
use super::label::Label;
use super::lines::unwrap;
use super::spirals;

/// Where the columns that describe a graph are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Columns {
    name: Option<usize>,
    /// The column of `verify spiral`, which is empty in most rows.
    witness: Option<usize>,
    indices: Option<usize>,
    /// graph6 or sparse6.
    code: Option<usize>,
    smiles: Option<usize>,
    order: Option<usize>,
}

impl Columns {
    /// `None` unless these cells are a header.
    pub fn of_header(cells: &[String]) -> Option<Self> {
        let plain = |cell: &String| unwrap(cell).to_lowercase().replace([' ', '-'], "_");
        let titles: Vec<String> = cells.iter().map(plain).collect();
        let column = |title: &str| titles.iter().position(|cell| cell == title);
        let is_code = |word| matches!(word, "graph6" | "g6" | "sparse6" | "s6");
        let is_smiles = |title: &String| title.rsplit('_').next() == Some("smiles");
        let columns = Self {
            name: column("name"),
            witness: column("witness"),
            indices: column("pentagon_indices"),
            code: titles.iter().position(|t| t.split('_').any(is_code)),
            smiles: titles.iter().position(is_smiles),
            order: column("n"),
        };
        let Self {
            name,
            witness,
            indices,
            code,
            smiles,
            ..
        } = columns;
        name.or(witness)
            .or(indices)
            .or(code)
            .or(smiles)
            .map(|_| columns)
    }

    /// `None` for a row that is not about a graph.
    pub fn entry(&self, cells: &[String], context: &mut Context) -> Result<Option<Entry>> {
        let cell = |column: Option<usize>| {
            let text = unwrap(cells.get(column?)?);
            (!text.is_empty()).then_some(text)
        };
        let name = cell(self.name).or(cell(self.witness));
        if name.is_none() && self.witness.is_some() {
            return Ok(None);
        }
        let order = cell(self.order).map(parse_order).transpose()?;
        let (indices, full_name) = (cell(self.indices), name.filter(|name| name.contains('[')));
        let has_spiral = indices.or(full_name).is_some();
        if !has_spiral && let Some(code) = cell(self.code) {
            return graph(code, order).map(|graph| Some(Entry::Graph(graph)));
        } else if !has_spiral && let Some(text) = cell(self.smiles) {
            return smiles::parse(text).map(|molecule| Some(Entry::Molecule(molecule)));
        }
        let (size, entry) = match name.and_then(Label::parse).filter(|_| !has_spiral) {
            Some(label) => (label.order, Entry::Label(label)),
            None => {
                let spiral = spiral(name, indices, order.or(context.input.order), context)?;
                (spiral.order(), Entry::Spiral(spiral))
            }
        };
        ensure!(
            order.is_none_or(|order| order == size),
            "the column n disagrees with the name, which has {size} atoms"
        );
        Ok(Some(entry))
    }
}

/// `order` counts the vertices of the graph, or those of its dual if it is a triangulation.
fn graph(code: &str, order: Option<usize>) -> Result<Graph> {
    let graph = Reader::new(code.as_bytes())?
        .next()
        .context("the cell holds no graph")?;
    let graph = graph.map_err(|error| error.cause)?;
    let simple = graph.to_simple();
    let (vertices, edges) = (simple.vertex_count(), simple.edge_count());
    ensure!(
        order.is_none_or(|n| n == vertices || n.checked_mul(3) == Some(2 * edges)),
        "the column n disagrees with the graph, which has {vertices} vertices"
    );
    Ok(graph)
}

fn spiral(
    name: Option<&str>,
    indices: Option<&str>,
    order: Option<usize>,
    context: &mut Context,
) -> Result<Spiral> {
    let mut parse = |text| spirals::parse(text, order, context);
    Ok(match (name, indices) {
        (Some(name), Some(indices)) if name.contains('[') => {
            let spiral = parse(name)?;
            ensure!(
                parse(indices)?.pentagons() == spiral.pentagons(),
                "the columns name and pentagon_indices disagree"
            );
            spiral
        }
        (Some(name), None) => parse(name)?,
        (_, Some(indices)) => {
            let spiral = parse(indices)?;
            // Below 100 vertices no canonical spiral has a jump.
            if spiral.order() >= 100
                && let Err(cause) = spiral.wind_up()
            {
                bail!("{cause}; if it has jumps, keep the column name, which holds them");
            }
            spiral
        }
        (None, None) => bail!("the row has no name, pentagon indices or graph"),
    })
}

/// A whole number, perhaps with a thousands separator, zeros for decimals or an exponent.
pub fn parse_order(text: &str) -> Result<usize> {
    let decimals = [".0", ",0", ".00", ",00"];
    let whole = decimals.iter().find_map(|zeros| text.strip_suffix(zeros));
    let groups: Vec<_> = whole
        .unwrap_or(text)
        .split(|c: char| ",.'".contains(c) || c.is_whitespace())
        .collect();
    let is_grouped = groups[1..].iter().all(|group| group.len() == 3);
    let scientific = text.replace(',', ".").parse::<f64>().ok();
    let scientific =
        scientific.filter(|n| text.contains(['e', 'E']) && n.fract() == 0.0 && *n > 0.0);
    let order = groups.concat().parse().ok().filter(|_| is_grouped);
    let order = order.or(scientific.map(|n| n as usize));
    order.with_context(|| format!("{text:?} in the column n is not a whole number"))
}
