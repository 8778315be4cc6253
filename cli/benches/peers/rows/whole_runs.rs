//! Whole runs of the binaries, beside buckygen and beside the last release.

use fullerite_graph::simd::Simd;

use crate::job::Job;
use crate::ours::{Ours, fullerite, planar_code, verify};
use crate::peers::buckygen;
use crate::row::Row;

pub fn rows(quick: bool) -> Vec<Row> {
    let size = |n: usize| if quick { n / 4 * 2 } else { n };
    let ipr = |n| verify(format!("counts --class ipr --n {n}"));
    let mut rows = Vec::new();
    let mut compare = |name: String, ours: Ours, peer, target| {
        let row = Row::new(&name, ours.clone(), peer).target(target);
        rows.extend([release(&name, ours), row]);
    };

    let n = size(140);
    compare(format!("ipr-{n}"), ipr(n), buckygen(n, "-I -u"), 2.0);
    let n = size(90);
    let barnette = verify(format!("barnette --max {n}"));
    compare(format!("barnette-{n}"), barnette, all_sizes(n), 1.0);
    let n = size(100);
    let spiral = verify(format!("spiral --max {n}"));
    compare(format!("spiral-{n}"), spiral, buckygen(n, "-S12 -ur"), 3.0);
    let generate = fullerite(format!("generate --max {n} --format planar-code"));
    let generate = generate.counted_by(planar_code);
    compare(
        format!("generate-{n}"),
        generate,
        buckygen(n, "-S12 -d"),
        3.0,
    );
    compare(
        format!("portable-{n}"),
        counts(n).portable(),
        all_sizes(n),
        2.0,
    );
    rows.push(Row::new(format!("counts-{n}"), counts(n), all_sizes(n)));
    let n = size(120);
    rows.push(release(&format!("counts-{n}"), counts(n)));
    rows.extend(on_each_vector_path(n));
    rows.push(Row::new(
        format!("two-threads-{n}"),
        counts(n).threads(2),
        counts(n),
    ));

    rows.extend(on_each_vector_path(size(140)).map(Row::on_request));
    let n = size(160);
    rows.push(
        Row::new(format!("ipr-{n}"), ipr(n), buckygen(n, "-I -u"))
            .target(4.0)
            .on_request(),
    );
    rows
}

fn counts(n: usize) -> Ours {
    verify(format!("counts --max {n}"))
}

fn all_sizes(n: usize) -> Job {
    buckygen(n, "-S12 -u")
}

fn on_each_vector_path(n: usize) -> impl Iterator<Item = Row> {
    let widest = Row::new(format!("counts-{n}"), counts(n), all_sizes(n)).target(5.5);
    let avx2 = Row::new(format!("avx2-{n}"), counts(n).avx2(), all_sizes(n)).target(4.0);
    [widest]
        .into_iter()
        .chain(Simd::Avx2.is_supported().then_some(avx2))
}

fn release(name: &str, ours: Ours) -> Row {
    Row::new(format!("release-{name}"), ours.clone(), ours.released())
}
