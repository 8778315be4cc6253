//! Names and tables as people and spreadsheets save them, and the errors for bad records.

use fastrand::Rng;

use super::*;

const TABLE: &str = include_str!("fixtures/isomers.csv");
const NAMES: &str = include_str!("fixtures/isomers.spiral");
const PETERSEN: &str = "IheA@GUAo";

#[track_caller]
fn assert_names(file: impl AsRef<[u8]>, expected: &str) {
    assert_eq!(
        pipe("convert --format spiral", file).exits(0).text(),
        expected
    );
}

#[test]
fn stored_tables_and_names_are_read_and_written_unchanged() {
    assert_names(TABLE, NAMES);
    assert_eq!(pipe("convert --format csv", NAMES).exits(0).text(), TABLE);
}

#[test]
fn indices_are_read_as_people_type_them() {
    let text = "\u{feff}# C60, six times\r\n\r\n\
        1 7 9 11 13 15 18 20 22 24 26 32\r\n\
        [1, 7, 9, 11, 13, 15, 18, 20, 22, 24, 26, 32]  # buckyball\r\n\
        ,,,\r\n\
        \"1,7,9,11,13,15,18,20,22,24,26,32\",,\r\n\
        1;7;9;11;13;15;18;20;22;24;26;32\r\n\
        60: 1 7 9 11 13 15 18 20 22 24 26 32\r\n\
        C60\t(1\t7\t9\t11\t13\t15\t18\t20\t22\t24\t26\t32)";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [text.as_bytes(), &utf16] {
        let names = pipe("convert --n 60 --format spiral", file).exits(0);
        assert_eq!(names.text(), format!("{C60}\n").repeat(6));
    }
    refuse(
        "convert",
        text,
        "record 1 (line 3): the pentagon indices do not say",
    );
}

fn resaved(delimiter: u8, edit: impl Fn(Vec<&str>) -> Vec<&str>) -> String {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(TABLE.as_bytes());
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .from_writer(Vec::new());
    for row in reader.records() {
        writer
            .write_record(edit(row.unwrap().iter().collect()))
            .unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn our_csv_is_read_after_a_spreadsheet_has_saved_it() {
    let in_one_cell = |row: &str| format!("\"{}\"\n", row.replace('"', "\"\""));
    let files = [
        format!("\u{feff}{}", TABLE.replace('\n', "\r\n").to_uppercase()),
        format!("sep=;\n{};;;;;;;;\n", resaved(b';', |row| row)),
        format!(
            "Isomers of 2026,,\n,,\n{}",
            TABLE.replace(",60,Ih", ",60.00,Ih")
        ),
        resaved(b'\t', |row| row.into_iter().rev().collect()),
        resaved(b',', |row| vec![row[8]]),
        resaved(b';', |row| vec![row[8]]),
        resaved(b',', |row| vec!["two\nlines", row[1], row[8]]),
        TABLE.lines().map(in_one_cell).collect(),
        TABLE.replace('\n', "\r").replace(",60,Ih", ",6.0E+01,Ih"),
    ];
    for file in files {
        assert_names(file, NAMES);
    }
    assert_names(TABLE.repeat(2), &NAMES.repeat(2));
    let labelled = "Name,N,Pentagon indices\nbuckyball,60,1 7 9 11 13 15 18 20 22 24 26 32";
    assert_names(labelled, &format!("{C60}\n"));
}

#[test]
fn a_bad_record_is_named_and_earlier_rows_are_kept() {
    let cases = [
        ("60 1 2 3 4 5 6 7 8 9 10 11 12", "the spiral does not close"),
        ("60 1 7 9", "expected 12 pentagon indices"),
        (
            "C20002 1 2 3 4 5 6 7 8 9 10 11 12",
            "the fullerene has 20002 vertices",
        ),
        ("4 bcd,acd,abd,abc", "the rotation system is not planar"),
        (PETERSEN, "the graph is not planar"),
        ("C~", "not a fullerene: it has a face of 3 sides"),
        ("3 b,ac,b", "the graph is not cubic (vertex 1 has degree 1)"),
        ("#REF!", "\"#REF!\" starts no graph"),
        ("some words", "\"some words\" starts no graph"),
    ];
    for (line, cause) in cases {
        let file = format!("{C60}\n\n{line}\n{C60}\n");
        let cause = format!("standard input: record 2 (line 3): {cause}");
        assert_eq!(
            refuse("convert --format spiral", file, &cause)
                .text()
                .trim(),
            C60
        );
    }
}

#[test]
fn a_cut_file_keeps_every_whole_graph() {
    let file = succeed("generate --n 60").stdout;
    let cut = refuse("convert", &file[..file.len() - 1], "record 1812: truncated");
    assert!(cut.stdout == file[..file.len() - 241]);
}

#[test]
fn a_row_that_contradicts_itself_is_refused() {
    for end in ["\n", "\r\n", "\r"] {
        let table = TABLE.replace('\n', end);
        let cases = [
            (
                table.replace(",60,Ih", ",62,Ih"),
                "record 2 (line 3): the column n disagrees",
            ),
            (
                table.replace("24 26 32", "24 27 32"),
                "record 2 (line 3): the columns name and",
            ),
            (table.replace(",60,Ih", ",60.5,Ih"), "not a whole number"),
        ];
        for (file, cause) in cases {
            refuse("convert", file, cause);
        }
    }
}

#[test]
fn a_witness_is_read_from_the_table_of_verify_spiral() {
    let table = format!("n,scope,witness,status\n58,all,,match\n60,all,\"{C60}\",witness\n");
    assert_names(table, &format!("{C60}\n"));
}

#[test]
fn a_lost_cell_or_column_is_not_passed_over() {
    refuse(
        "convert",
        "n,pentagon_indices\n#DIV/0!,1 2 3 4 5 6 7 8 9 10 11 12",
        "#DIV/0!",
    );
    refuse(
        "convert",
        resaved(b',', |row| vec![row[1], row[6]]),
        "keep the column name",
    );
}

#[test]
fn mutated_names_and_tables_never_panic_or_hang() {
    let mut rng = Rng::with_seed(1);
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut outcomes = [0; 2];
    for round in 0..1000 {
        let mut text = [TABLE, NAMES][round % 2].as_bytes().to_vec();
        for _ in 0..rng.usize(1..4) {
            let place = rng.usize(..text.len() - 3);
            let new = [rng.u8(..), rng.choice(*b"0123456789,;\"[] \n").unwrap()];
            text.splice(
                place..place + rng.usize(..3),
                new[rng.usize(..3)..].iter().copied(),
            );
        }
        std::fs::write(file.path(), text).unwrap();
        let records = fullerite_molecule::Input::new().open(file.path());
        let duals = records.and_then(|mut all| all.try_for_each(|r| r?.fullerene_dual().map(drop)));
        outcomes[usize::from(duals.is_ok())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 20), "{outcomes:?}");
}
