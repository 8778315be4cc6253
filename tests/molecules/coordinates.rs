//! `--format xyz` and `--format sdf`.

use std::ops::RangeInclusive;

use fullerite_generator::Class;
use fullerite_graph::simple::SimpleGraph;
use fullerite_molecule::Geometry;

use super::*;
use crate::describe::for_each;

const IH_C2160: &str = "Ih-[1,337,349,361,373,385,703,715,727,739,751,1082]-C2160-fullerene";

/// Both files give back the graph with its vertex numbers and its hand, and SDF pairs every atom.
fn assert_sound(cubic: &PlaneGraph) {
    let geometry = Geometry::of(cubic).unwrap();
    let (xyz, sdf) = (geometry.xyz(), geometry.sdf());
    for file in [&xyz, &sdf] {
        assert!(
            file.lines()
                .take(2)
                .any(|line| line == geometry.name().to_string())
        );
        let read = records(file)[0].plane_cubic().unwrap();
        assert_eq!(SimpleGraph::from(&read), cubic.into());
        let turned = cubic.neighbours(0).repeat(2);
        assert!(turned.windows(3).any(|ring| ring == read.neighbours(0)));
    }
    let mut paired = Vec::new();
    for line in sdf.lines() {
        match Vec::from_iter(line.split(' '))[..] {
            ["M", "", "V30", _, "2", from, to] => paired.extend([from, to]),
            _ if line.len() == 12 && line.ends_with("  2  0") => {
                paired.extend([&line[..3], &line[3..6]])
            }
            _ => {}
        }
    }
    let mut paired: Vec<usize> = paired
        .iter()
        .map(|atom| atom.trim().parse().unwrap())
        .collect();
    paired.sort_unstable();
    assert!(paired.into_iter().eq(1..=cubic.vertex_count()));
}

fn assert_all_sound(orders: RangeInclusive<usize>, expected: usize) {
    let mut count = 0;
    for_each(Class::Fullerenes, orders, |view| {
        assert_sound(&view.to_cubic());
        count += 1;
    });
    assert_eq!(count, expected);
}

#[test]
fn every_isomer_to_46_has_a_sound_cage() {
    assert_all_sound(20..=46, 342);
}

#[test]
#[ignore = "slow"]
fn every_isomer_to_70_has_a_sound_cage() {
    assert_all_sound(20..=70, 30_579);
}

#[test]
fn thin_tubes_and_giants_have_sound_cages() {
    let zigzag = "C1200 2 3 4 5 6 7 596 597 598 599 600 601";
    let armchair = "C660 1 7 9 11 13 15 318 320 322 324 326 332";
    for name in [
        &tube(200),
        &tube(670),
        &tube(20_000),
        zigzag,
        armchair,
        C380,
        IH_C2160,
    ] {
        assert_sound(&cubic(name));
    }
}

#[test]
fn a_cage_is_centred_on_its_principal_axes() {
    for name in [
        D2_C28,
        C60,
        &tube(100),
        "C54 1 2 4 7 11 17 20 21 23 24 25 27",
    ] {
        let geometry = Geometry::of(&cubic(name)).unwrap();
        let atoms = geometry.positions().len() as f64;
        let mean =
            |term: &dyn Fn([f64; 3]) -> f64| geometry.positions().map(term).sum::<f64>() / atoms;
        for axis in 0..3 {
            assert!(mean(&|p| p[axis]).abs() < 1e-4);
            assert!(mean(&|p| p[axis] * p[(axis + 1) % 3]).abs() < 1e-3);
        }
        let [x, y, z] = [0, 1, 2].map(|axis| mean(&|p| p[axis] * p[axis]));
        assert!(x > y - 1e-3 && y > z - 1e-3);
    }
}

#[test]
fn the_bytes_do_not_depend_on_the_threads() {
    let list = output("generate --max 40 --format graph6", "");
    for format in ["xyz", "sdf"] {
        for (command, input) in [("generate --max 40 --sort atlas", ""), ("convert", &list)] {
            let run = |threads| {
                output(
                    &format!("{command} --format {format} --threads {threads}"),
                    input,
                )
            };
            let file = run(1);
            assert_eq!(file.matches("-fullerene\n").count(), 92);
            assert!(file == run(3));
        }
    }
}

#[test]
fn mirror_images_are_written_in_both_hands() {
    let file = output("generate --n 28 --group D2 --oriented --format xyz", "");
    let hands = Vec::from_iter(records(&file).iter().map(|r| r.plane_cubic().unwrap()));
    assert_ne!(hands[0].oriented_code(), hands[1].oriented_code());
    assert_eq!(hands[0].oriented_code(), hands[1].mirror().oriented_code());
}

#[test]
fn only_fullerenes_have_coordinates() {
    refuse(
        "generate --n 20 --class barnette --format xyz",
        "",
        "only fullerenes",
    );
    refuse(
        "convert --format sdf",
        "C~",
        "record 1 (line 1): not a fullerene",
    );
}
