//! Bad input gets an error that names the record and the cause.

use std::io::{self, Read};

use fastrand::Rng;
use fullerite_graph::formats::{Cause, Format, MAX_VERTICES, Reader};

use crate::samples::*;

#[track_caller]
fn assert_refused(file: &[u8], expected: &str) {
    let message = read(file).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

#[test]
fn planar_code_cut_anywhere_keeps_the_earlier_graph() {
    let first = write(Format::PlanarCode, &[c20()]);
    let seconds = [
        first[Format::PlanarCode.header().len()..].to_vec(),
        wide_record(&prism(380), u16::to_le_bytes),
        wide_record(&prism(380), u16::to_be_bytes),
    ];
    for second in seconds {
        for length in 1..second.len() {
            let file = [&first, &second[..length]].concat();
            let results: Vec<_> = Reader::new(&file[..]).unwrap().collect();
            let [Ok(_), Err(error)] = &results[..] else {
                panic!("{length}: {results:?}");
            };
            assert!(
                error.to_string().starts_with("record 2: truncated"),
                "{length}: {error}"
            );
        }
    }
}

#[test]
fn cut_text_and_cut_gzip_are_truncated() {
    for format in [Format::Graph6, Format::Ascii, Format::Adjacency] {
        let file = write(format, &[c20(), c20()]);
        assert_refused(&file[..file.len() - 9], "record 2 (line 2): truncated");
    }
    for (_, file) in C20_FILES {
        let packed = gzip(&file.repeat(3));
        for length in 2..packed.len() {
            assert_refused(&packed[..length], "truncated");
        }
    }
}

#[test]
fn a_wrong_gzip_checksum_is_noticed() {
    let mut packed = gzip(C20_FILES[0].1);
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    assert_refused(&packed, "checksum");
}

#[test]
fn newline_conversion_is_named() {
    let replace = |file: &[u8], from: &str, to: &str| -> Vec<u8> {
        let text: String = file.iter().copied().map(char::from).collect();
        text.replace(from, to).chars().map(|c| c as u8).collect()
    };
    let mut rng = Rng::with_seed(7);
    let mut tried = [0; 4];
    for order in 13..200 {
        let dual = triangulation(order, &mut rng);
        for graph in [dual.dual().unwrap(), dual] {
            let file = write(Format::PlanarCode, &[graph]);
            let conversions = [("\n", "\r\n"), ("\r\n", "\n"), ("\r", "\n"), ("\n", "\r")];
            for (count, (from, to)) in tried.iter_mut().zip(conversions) {
                let mangled = replace(&file, from, to);
                // A changed size, or changed high bytes, leave too little to go by.
                if mangled != file && (to == "\r\n" || order > 13 && file[15] != 0) {
                    assert_refused(&mangled, "record 1: the planar code was mangled");
                    *count += 1;
                }
            }
        }
    }
    assert!(!tried.contains(&0), "{tried:?}");
    let redirected = utf16("\u{feff}>>planar_code<<\u{4}\u{2}", u16::to_le_bytes);
    assert_refused(&redirected, "binary mode");
}

#[test]
fn faults_are_named_with_their_place() {
    let cases: [(&[u8], &str); 16] = [
        (
            b"4 bcd,acd,abd,abc",
            "record 1 (line 1): the rotation system is not planar",
        ),
        (
            b"C~\n\n4 bcd,adc,abd,ac",
            "record 2 (line 3): vertex 2 lists 4, which does not",
        ),
        (b"3 bc,ac,ab,a", "announces 3 vertices and has 4 lists"),
        (b"4 b,a,d,c", "not connected"),
        (b"[[1,1],[0,0]]", "vertex 1 has a loop or a repeated edge"),
        (
            b"[[1],[99999999999999999999999]]",
            "vertex 2 lists a neighbour that does not exist",
        ),
        (b"[[1],[-1]]", "unexpected '-'"),
        (
            b"1: 2\n2: 0",
            "vertex 2 lists a neighbour that does not exist",
        ),
        (b"C~~", "too long"),
        (b":AF", "loop"),
        (b"two words", "\"two words\" starts no known format"),
        (b">>planar_code xx<<", "header"),
        (
            b"\x04\x02\x03\x09\x00",
            "record 1: vertex 1 lists a neighbour that does not exist",
        ),
        (b"PK\x03\x04\x14\0", "zip"),
        (b"BZh31AY&SY\x01", "bzip2"),
        (b"\xff\xfeC\0~", "truncated"),
    ];
    for (file, expected) in cases {
        assert_refused(file, expected);
    }
}

#[test]
fn the_size_limit_is_exact() {
    for format in [Format::PlanarCode, Format::Sparse6, Format::Adjacency] {
        assert_eq!(
            read(&write(format, &[prism(MAX_VERTICES)])).unwrap().len(),
            1
        );
        assert_refused(&write(format, &[prism(MAX_VERTICES + 2)]), "limit of 20000");
    }
}

#[test]
fn endless_records_are_refused_early() {
    let cases: [(&[u8], u8); 5] = [
        (b"~~???~??", b'?'),
        (b">>planar_code le<<\0\x21\x4e", 1),
        (b">>planar_code<<\x20", 2),
        (b"[[", b' '),
        (b"30000 ", b'b'),
    ];
    for (start, filler) in cases {
        let mut stream = start.chain(io::repeat(filler)).take(5 << 20);
        assert!(Reader::new(&mut stream).unwrap().next().unwrap().is_err());
        assert!(stream.limit() > 0, "{start:?}");
    }
    let complete_graph = [&b"~?~?"[..], &vec![b'~'; 4032 * 4031 / 12]].concat();
    assert!(matches!(
        read(&complete_graph).unwrap_err().cause,
        Cause::TooManyEdges
    ));
}

#[test]
fn mutated_files_never_panic_or_hang() {
    let graphs = [c20(), c20().dual().unwrap(), prism(70)];
    let mut seeds: Vec<_> = C20_FILES
        .iter()
        .map(|(format, _)| write(*format, &graphs))
        .collect();
    seeds.push(wide_record(&c20(), u16::to_be_bytes));
    seeds.push(b"1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2\n".to_vec());
    seeds.push(utf16(
        "\u{feff}>>sparse6<<:Fa@x^\r\nC~\r\n",
        u16::to_le_bytes,
    ));
    seeds.push(gzip(&seeds[0]));
    let mut rng = Rng::with_seed(8);
    let mut outcomes = [0; 2];
    for _ in 0..20_000 {
        let mut file = rng.choice(&seeds).unwrap().clone();
        for _ in 0..rng.usize(1..4) {
            let place = rng.usize(..=file.len());
            let end = file.len().min(place + rng.usize(..3));
            let donor = rng.choice(&seeds).unwrap();
            match rng.u8(..5) {
                0 => file.truncate(place),
                1 => drop(file.drain(..place)),
                2 => drop(file.splice(place..end, [rng.u8(..)])),
                3 => drop(file.splice(place..end, rng.choice(*b"\0\n\r~:,[]9\xff"))),
                _ => drop(file.splice(place..end, donor[..rng.usize(..20)].iter().copied())),
            }
        }
        let result = read(&file);
        outcomes[usize::from(result.is_ok())] += 1;
        for graph in result.unwrap_or_default() {
            graph.to_plane().ok();
        }
    }
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}
