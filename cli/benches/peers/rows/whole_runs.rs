//! Whole runs of the binaries, beside buckygen and beside the last release.

use fullerite_graph::simd::Simd;

use crate::ours::{Ours, fullerite, planar_code, verify};
use crate::peers::buckygen;
use crate::row::Row;

pub fn rows(quick: bool) -> Vec<Row> {
    let size = |n: usize| if quick { n / 4 * 2 } else { n };
    let counts = |n| verify(format!("counts --max {n}"));
    let ipr = |n| verify(format!("counts --class ipr --n {n}"));
    let all_sizes = |n| buckygen(n, "-S12 -u");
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
    let n = size(120);
    compare(format!("counts-{n}"), counts(n), all_sizes(n), 4.0);
    if Simd::Avx2.is_supported() {
        rows.push(Row::new(format!("avx2-{n}"), counts(n).avx2(), all_sizes(n)).target(4.0));
    }
    rows.push(Row::new(
        format!("two-threads-{n}"),
        counts(n).threads(2),
        counts(n),
    ));

    let n = size(140);
    rows.push(
        Row::new(format!("counts-{n}"), counts(n), all_sizes(n))
            .target(4.0)
            .on_request(),
    );
    let n = size(160);
    rows.push(
        Row::new(format!("ipr-{n}"), ipr(n), buckygen(n, "-I -u"))
            .target(2.0)
            .on_request(),
    );
    rows
}

fn release(name: &str, ours: Ours) -> Row {
    Row::new(format!("release-{name}"), ours.clone(), ours.released())
}
