//! Sample shards of runs that are too long to time whole. Each round takes another shard.

use crate::job::Job;
use crate::ours::verify;
use crate::peers::buckygen;
use crate::row::{Cost, Part, Row};

/// Where the samples lie among the shards, in thousandths.
const SAMPLES: [u64; 5] = [137, 411, 863, 29, 650];
/// Shards that own no graph.
const PEER_EMPTY_SHARD: &str = "999999999/1000000000";
const OUR_EMPTY_SHARD: &str = "777/1000000000000";

pub fn rows(quick: bool) -> Vec<Row> {
    let scale = |n: usize, shards: u64| if quick { (n / 8 * 2, 10) } else { (n, shards) };
    let mut rows = Vec::new();
    // buckygen's parts are so uneven that most of 20,000 hold too little to time.
    for (n, shards) in [scale(200, 400), scale(300, 4_000)] {
        let ours = cost(shards, OUR_EMPTY_SHARD, |shard| {
            verify(format!("counts --max {n} --shard {shard}")).into()
        });
        let peer = cost(shards, PEER_EMPTY_SHARD, |shard| {
            buckygen(n, &format!("-S12 -u {shard}"))
        });
        rows.push(Row::new(format!("shards-counts-{n}"), ours, peer).on_different_graphs());
    }
    for (question, (n, shards)) in [
        ("barnette", scale(316, 10_000)),
        ("spiral", scale(380, 50_000)),
    ] {
        let run = |shard: &str| verify(format!("{question} --max {n} --shard {shard}"));
        let today = cost(shards, OUR_EMPTY_SHARD, |shard| run(shard).into());
        let released = cost(shards, OUR_EMPTY_SHARD, |shard| {
            run(shard).released().into()
        });
        rows.push(Row::new(format!("shards-{question}-{n}"), today, released).target(1.8));
    }
    rows.into_iter().map(Row::on_request).collect()
}

fn cost(shards: u64, empty_shard: &str, job: impl Fn(&str) -> Job) -> Cost {
    let samples = SAMPLES.map(|place| job(&format!("{}/{shards}", place * shards / 1000)));
    Cost {
        job: Job::in_turn(job(&format!("R/{shards}")).label, samples.into()),
        less: Some((Part::SharedWork, job(empty_shard))),
    }
}
