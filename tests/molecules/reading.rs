//! What is read, what is remarked on, and why a molecule is refused.

use super::dialects::{Cage, SMILES};
use super::*;
use crate::support::verify;

const NAME: &str = "convert --format spiral";

#[test]
fn every_dialect_gives_its_cages() {
    let [first, second] = [D2_C28, TD_C28].map(|name| Cage::new(name).files());
    for ((format, one), (_, other)) in first.into_iter().zip(second) {
        assert_eq!(names(&one), [D2_C28], "{one}");
        let both = format!("{one}\n{other}");
        assert_eq!(names(&both), [D2_C28, TD_C28], "{both}");
        let windows = format!("\u{feff}{}", both.replace('\n', "\r\n"));
        let told = output(&format!("{NAME} --from {format}"), windows);
        assert_eq!(told, format!("{D2_C28}\n{TD_C28}\n"), "{both}");
    }
}

#[test]
fn smiles_are_read_on_lines_in_tables_and_as_arguments() {
    let with_addends = format!(
        "ClC(Br)[C@@H]1CC1.[Cs+].{}",
        SMILES.replacen("C", "[13C]", 1)
    );
    let large_rings = SMILES.replace('9', "%(100)");
    for file in [
        format!("SMILES Name\n{SMILES} a title\n"),
        format!("id,smiles\n1,{SMILES}\n"),
        SMILES.to_lowercase().replace('=', ""),
        with_addends,
        large_rings,
    ] {
        assert_eq!(names(&file), [TD_C28]);
    }
    assert_eq!(output(&format!("{NAME} {SMILES}"), "").trim(), TD_C28);
    refuse(NAME, &SMILES[..SMILES.len() - 1], "leaves ring");
}

#[test]
fn program_fullerene_may_give_jumps_or_an_atlas_number() {
    let jumps = "C380\n&General NA=380 /\n&Coord ICart=3 rspi=1 4 5 126 127 136 137 155 162 171 \
                 172 186\n jumps=162,2,186,3,0,0 /\n";
    assert_eq!(names(jumps), [C380]);
    assert_eq!(
        output(NAME, "t\n&Coord IsoNum=1, IPRC=1 &End\n").trim(),
        C60
    );
    refuse(NAME, "t\n&General NA=60 /\n", "the job gives no cage");
}

#[test]
fn every_command_that_takes_a_file_reads_molecules_and_sorted_rows() {
    let cage = Cage::new(C60);
    let rows = cage.rows(1, |vertex, row| format!("{vertex}: {row}"));
    for (format, file) in [("xyz", cage.geometry.xyz()), ("adjacency", rows)] {
        for option in [&[][..], &["--from", format]] {
            let run = |command| run_with_input(command, file.as_bytes()).exits(0);
            for (command, expected) in [
                ("barnette", "1,60,yes"),
                ("spiral", C60),
                ("ancestry", "1,60,"),
            ] {
                let finished = run(verify(&[&[command, "--input", "-"], option].concat()));
                assert!(finished.text().contains(expected), "{}", finished.text());
            }
            let audit = ["cross", "--class", "ipr", "--input", "-"];
            assert!(
                run(verify(&[&audit, option].concat()))
                    .text()
                    .contains("match")
            );
            for command in ["inspect", "draw"] {
                assert!(
                    run(fullerite(&[&[command, "-"], option].concat()))
                        .text()
                        .contains(C60)
                );
            }
        }
    }
}

#[test]
fn rows_keep_their_embedding_only_if_they_have_one() {
    let plane = "1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2\n";
    let mirrored = "4\n4 3 2\n3 4 1\n4 2 1\n2 3 1\n";
    assert_eq!(
        output("convert --format ascii", plane),
        "4 bcd,adc,abd,acb\n"
    );
    assert_eq!(
        output("convert --format ascii", mirrored),
        "4 dcb,cda,dba,bca\n"
    );
    let k33 = "0: 3 4 5\n1: 3 4 5\n2: 3 4 5\n3: 0 1 2\n4: 0 1 2\n5: 0 1 2\n";
    assert_eq!(output("convert --format graph6", k33), "EFz_\n");
    refuse("convert", k33, "not planar");
    refuse(
        "convert",
        k33.replace("5: 0 1 2", "5: 0 1"),
        "does not list it back",
    );
}

#[test]
fn guests_and_addends_are_ignored_with_one_note() {
    let cage = Cage::new(C60);
    let [x, y, z] = cage.geometry.positions().next().unwrap();
    let outside = |element, far: f64| format!("{element} {} {} {}\n", x * far, y * far, z * far);
    let others = [
        "Sc 0 0 1.5\nC 0 0.6 0\nC 0 -0.6 0\n".into(),
        outside("C", 1.43),
        outside("N", 1.76),
    ];
    let frame = format!(
        "65\n\n{}{}",
        others.concat(),
        cage.atoms(1.0, |_, p| format!("C {p}"))
    );
    let finished = pipe(NAME, frame.repeat(3)).exits(0);
    assert_eq!(finished.text(), format!("{C60}\n").repeat(3));
    assert_eq!(
        finished.stderr,
        "standard input: record 1: atoms that are no part of the cage are ignored (3 C, 1 N, 1 Sc).\n"
    );
}

#[test]
fn each_shell_of_an_onion_is_a_record() {
    let large = output("generate --n 240 --group Ih --format spiral", "");
    let shells = [C60, &large].map(|name| Cage::new(name).atoms(1.0, |_, p| format!("C {p}")));
    assert_eq!(names(&shells.concat()), [C60, large.trim()]);
}

#[test]
fn a_molecule_that_is_no_fullerene_is_told_why() {
    let sdf = Cage::new(D2_C28).geometry.sdf();
    let without_a_bond = sdf.replacen(" 28 42", " 28 41", 1);
    refuse(
        NAME,
        without_a_bond,
        "has 2 neighbours in the carbon skeleton",
    );
    let crossed = sdf
        .replacen(" 28 42", " 28 43", 1)
        .replace("M  END", "  5 28  1  0\nM  END");
    refuse(
        NAME,
        crossed,
        "record 1 (line 4): not a fullerene: atom 5 has 4 neighbours",
    );
    refuse(
        NAME,
        "c1ccccc1",
        "atom 1 has 2 neighbours in the carbon skeleton (2, 6)",
    );
    refuse(
        NAME,
        "3\nwater\nO 0 0 0.1\nH 0 0.76 -0.5\nH 0 -0.76 -0.5",
        "no carbon atoms",
    );

    // A heptagonal prism, after an oxygen atom.
    let corner = |k: usize| {
        let (sin, cos) = (std::f64::consts::TAU * k as f64 / 7.0).sin_cos();
        format!("C {} {} {}\n", 1.75 * cos, 1.75 * sin, 1.5 * (k / 7) as f64)
    };
    let prism = format!("O 9.5 9.5 9.5\n{}", String::from_iter((0..14).map(corner)));
    refuse("convert --format csv", &prism, "it has a ring of 7 atoms (");
    let ring = pipe("convert --format csv", &prism).stderr;
    assert!(ring.contains("(2, ") || ring.contains("(9, "), "{ring}");
    assert_eq!(
        output("convert --format adjacency", prism)
            .matches('[')
            .count(),
        15
    );
}

#[test]
fn an_unknown_format_is_called_that() {
    let pdb = "HETATM    1  C   UNL     1       1.241   2.008  -0.897  1.00  0.00           C\n";
    for file in [
        pdb,
        "data_c60\n_cell_length_a 14.2\n",
        "<?xml version=\"1.0\"?>\n",
        "Dear Ada,\n",
    ] {
        refuse(NAME, file, "in no known format");
        refuse(NAME, file, "xyz, sdf, smiles");
    }
    refuse(
        NAME,
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0",
        "in no known format",
    );
    refuse(NAME, "60 1 7 9 11 13 15 18 20 22 24 26", "pentagon indices");
}

#[test]
fn from_overrides_the_guess() {
    let rows = Cage::new(D2_C28).rows(1, |vertex, row| format!("{vertex} 0 0 0 {row}"));
    pipe(NAME, &rows).exits(2);
    assert_eq!(
        output(&format!("{NAME} --from writegraph"), rows).trim(),
        D2_C28
    );
    for format in [
        "xyz",
        "sdf",
        "smiles",
        "hcp",
        "matrix",
        "edges",
        "csv",
        "graph6",
        "planar-code",
        "inp",
    ] {
        pipe(&format!("{NAME} --from {format}"), C60).exits(2);
    }
    refuse("convert --from xyz", pipe("convert", C60).stdout, "binary");
}
