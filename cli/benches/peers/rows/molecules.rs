//! Coordinates, from a file of names to XYZ, and reading them back.

use std::fs;
use std::ops::ControlFlow;
use std::process::Stdio;

use anyhow::Result;
use fullerite_generator::{Class, Node, Search};
use fullerite_spiral::Fullerene;

use crate::job::{Counts, Job, Sample, time};
use crate::ours::fullerite;
use crate::row::Row;

/// Neighbours in the search are alike, so a sample takes one in so many.
const STRIDE: usize = 1000;
const IH_C2160: &str = "C2160 1 337 349 361 373 385 703 715 727 739 751 1082";
const IH_C19220: &str = "C19220 1 2357 2388 2419 2450 2481 7162 7193 7224 7255 7286 9612";
const TUBE_C20000: &str = "C20000 1 2 3 4 5 6 9997 9998 9999 10000 10001 10002";

pub fn rows(quick: bool) -> Vec<Row> {
    let scaled = move |count: usize| if quick { count.div_ceil(100) } else { count };
    let copies = |name: &'static str, count| move || Ok(vec![name.to_owned(); scaled(count)]);
    let c200 = move || sample(200, scaled(1000));
    let to_xyz = ["spiral", "xyz"];
    vec![
        row("coordinates", 200, to_xyz, c200),
        row("coordinates", 2160, to_xyz, copies(IH_C2160, 20)),
        row("coordinates", 19220, to_xyz, copies(IH_C19220, 2)),
        row("coordinates-tube", 20000, to_xyz, copies(TUBE_C20000, 5)),
        row("coordinates-read", 200, ["xyz", "spiral"], c200),
    ]
}

/// Times `convert` from one format to another, on cages with `n` atoms.
fn row(
    name: &str,
    n: usize,
    [from, to]: [&'static str; 2],
    names: impl Fn() -> Result<Vec<String>> + 'static,
) -> Row {
    let name = format!("{name}-{n}");
    let job = Job::new(format!("{name}: convert {from} to {to}"), move || {
        let (folder, names) = (tempfile::tempdir()?, names()?);
        let convert = move |file: &str, format: &str| {
            fullerite(format!("convert {file} --format {format}")).command()
        };
        fs::write(folder.path().join("names"), names.join("\n"))?;
        time(convert("names --out cages", from)?.current_dir(&folder))?;
        Ok(move || {
            let mut command = convert("cages", to)?;
            let (seconds, _) = time(command.current_dir(&folder).stdout(Stdio::null()))?;
            Ok(Sample::new(
                seconds,
                Counts::from([(n, names.len() as u64)]),
            ))
        })
    });
    Row::alone(name, job)
}

fn sample(n: usize, count: usize) -> Result<Vec<String>> {
    let (mut cages, mut seen) = (Vec::new(), 0);
    let _ = Search::new(Class::Fullerenes, n..=n)?.run(&mut |node: Node<'_>| {
        seen += 1;
        if seen % STRIDE == 0 {
            cages.push(Fullerene::from_view(node.view()));
        }
        match cages.len() < count {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    });
    let name = |cage: Result<Fullerene, _>| Ok(cage?.name().to_string());
    cages.into_iter().map(name).collect()
}
