//! Files that are cut, too large or mutated.

use fastrand::Rng;

use super::dialects::{Cage, SMILES};
use super::*;

/// The names in a file, or the first error.
fn read(file: Vec<u8>) -> Result<Vec<String>, String> {
    let name =
        |record: fullerite_molecule::Result<Record>| Ok(record?.fullerene()?.name().to_string());
    let records = Input::new().read("file", std::io::Cursor::new(file));
    let names = records.and_then(|records| records.map(name).collect());
    names.map_err(|error| error.to_string())
}

fn seeds() -> Vec<Vec<u8>> {
    let files = Cage::new(TD_C28).files().into_iter().map(|(_, file)| file);
    files.chain([SMILES.into()]).map(Into::into).collect()
}

#[test]
fn mutated_files_never_panic_or_give_another_cage() {
    let mut rng = Rng::with_seed(1);
    let mut outcomes = [0; 2];
    for seed in seeds() {
        for _ in 0..250 {
            let mut file = seed.clone();
            for _ in 0..rng.usize(1..4) {
                let place = rng.usize(..file.len() - 3);
                let new = [
                    rng.u8(..),
                    rng.choice(*b"0123456789.-eC%()[]:;,&/$ \n").unwrap(),
                ];
                let end = place + rng.usize(..3);
                file.splice(place..end, new[rng.usize(..3)..].iter().copied());
            }
            let outcome = read(file.clone());
            outcomes[usize::from(outcome.is_ok())] += 1;
            // Other pentagon indices may well close.
            let is_spiral = seed.len() < 200;
            let is_same = outcome.iter().flatten().all(|name| name == TD_C28);
            assert!(is_spiral || is_same, "{}", file.escape_ascii());
        }
    }
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for seed in seeds().into_iter().filter(|seed| seed.len() > 200) {
        for tenths in 3..9 {
            let cut = seed[..seed.len() * tenths / 10].to_vec();
            assert!(read(cut.clone()).is_err(), "{}", cut.escape_ascii());
        }
    }
}

#[test]
fn sizes_are_limited_before_memory_is_spent() {
    let lines = |count, line: fn(usize) -> String| String::from_iter((1..=count).map(line));
    let atoms = "C 0.1 0.2 0.3\nC 1.5 0.2 0.3\nC 2.9 0.2 0.3\n";
    let files = [
        format!("4000000000\n\n{atoms}"),
        atoms.repeat(40_000),
        "\n\n\n  0  0  0 999 V3000\nM  V30 COUNTS 4000000000 0\n".into(),
        format!("C1CC1{}", "C".repeat(100_000)),
        "DIMENSION : 20001\nEDGE_DATA_SECTION\n1 2\n".into(),
        "0 1\n1 2\n2 3\n3 18446744073709551615\n".into(),
        "Graph 1, order 99999999999.\n".into(),
        "0 1 ".repeat(10_001),
        lines(200_001, |k| {
            format!("{} {}\n", k % 10_000, 10_000 + k / 10_000)
        }),
        lines(20_001, |k| format!("{k} 1 2 3\n")),
        format!(
            ">>writegraph2d<<\n{}",
            lines(20_001, |k| format!("{k} 0 0 1\n"))
        ),
        "t\n&General NA=4000000000 /\n1 2 3 4\n".into(),
    ];
    for file in files {
        let error = read(file.clone().into()).unwrap_err();
        assert!(error.contains("limit"), "{error} in {}", &file[..20]);
    }
    let heap = read(atoms.repeat(30_000).into()).unwrap_err();
    assert!(heap.contains("atoms 1 and 4 are only 0.00 apart"), "{heap}");
}
