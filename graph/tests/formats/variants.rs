//! The ways in which other programs, and people, write the same graphs.

use std::io::{self, Read};

use fastrand::Rng;
use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::{Format, Reader};

use crate::samples::*;

#[test]
fn sixteen_bit_records_are_read_in_either_byte_order() {
    // The size 257 reads the same both ways, and 256 reads as 1.
    let graphs = [
        c20(),
        prism(256),
        triangulation(257, &mut Rng::with_seed(5)),
        prism(380),
    ];
    let orders = [
        (u16::to_le_bytes as fn(u16) -> [u8; 2], ">>planar_code le<<"),
        (u16::to_be_bytes, ">>planar_code be<<"),
    ];
    let mut joined = Vec::new();
    for (encode, declared) in orders {
        for graph in &graphs {
            for header in ["", ">>planar_code<<", declared] {
                let file = [header.as_bytes(), &wide_record(graph, encode)].concat();
                assert_eq!(read_planes(&file), std::slice::from_ref(graph), "{header}");
                joined.extend(file);
            }
            joined.extend(b">>planar_code<<");
        }
    }
    assert_eq!(read_planes(&joined).len(), 24);
}

#[test]
fn empty_lists_have_no_graphs() {
    let files: [&[u8]; 7] = [
        b"",
        b">>planar_code<<",
        b">>planar_code be<<",
        b">>graph6<<",
        b"\n# none\n",
        b"\xff\xfe",
        &gzip(b""),
    ];
    for file in files {
        assert_eq!(read(file).unwrap(), [], "{file:?}");
    }
}

/// A triangulation whose planar code begins with the bytes `start`.
fn starting_with(start: &[u8]) -> PlaneGraph {
    let graph = triangulation(start[0].into(), &mut Rng::with_seed(6));
    let mut lists: Vec<Vec<usize>> = graph.rotations().map(<[_]>::to_vec).collect();
    for (place, &byte) in start[1..].iter().enumerate() {
        let (a, b) = (lists[0][place], usize::from(byte) - 1);
        lists.swap(a, b);
        for vertex in lists.iter_mut().flatten().filter(|v| **v == a || **v == b) {
            *vertex = a + b - *vertex;
        }
    }
    PlaneGraph::from_rotations(&lists).unwrap()
}

#[test]
fn a_headerless_record_may_start_like_anything_else() {
    let starts: [&[u8]; 8] = [
        b">>",
        b"\xff\xfe",
        b"\xef\xbb\xbf",
        b"#",
        b":",
        b"[[",
        b"\n",
        b"\r\n",
    ];
    for start in starts {
        let graphs = [starting_with(start)];
        let file = &write(Format::PlanarCode, &graphs)[Format::PlanarCode.header().len()..];
        assert!(file.starts_with(start));
        assert_eq!(read_planes(file), graphs);
    }
}

#[test]
fn text_is_read_in_any_encoding_and_with_any_line_ends() {
    for (format, file) in &C20_FILES[1..] {
        let line = std::str::from_utf8(file).unwrap().trim();
        let expected = read(&file.repeat(2)).unwrap();
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("# two copies of C20{end}{end}  {line} \t{end}% é{end}{line}");
            let marked = format!("\u{feff}{text}");
            let bare = format!("{line}{end}{line}{end}");
            let files = [
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                utf16(&bare, u16::to_le_bytes),
                utf16(&bare, u16::to_be_bytes),
                gzip(&utf16(&marked, u16::to_le_bytes)),
                [gzip(file), gzip(file)].concat(),
                gzip(&gzip(text.as_bytes())),
                marked.into_bytes(),
                text.into_bytes(),
            ];
            for (variant, file) in files.iter().enumerate() {
                assert_eq!(
                    read(file).unwrap(),
                    expected,
                    "{format:?} {end:?} {variant}"
                );
            }
        }
    }
}

#[test]
fn adjacency_lists_are_read_in_rows_and_in_indented_brackets() {
    let text = "0: 1 2 3\n1: 0 3 2\n2: 0 1 3\n3: 0 2 1\n\
                1: 2, 3, 4\n2: 1, 4, 3\n3: 1, 2, 4\n4: 1, 3, 2\n\n\
                [\n  [1, 2, 3],\n  [0, 3, 2],\n  [0, 1, 3],\n  [0, 2, 1]\n]\n";
    let k4 = read_planes(b"4 bcd,adc,abd,acb").remove(0);
    assert_eq!(read_planes(text.as_bytes()), vec![k4; 3]);
}

#[test]
fn graph6_may_start_like_adjacency_lists() {
    let graphs = read(format!("[[{}", "?".repeat(62)).as_bytes()).unwrap();
    let edges: Vec<_> = graphs[0].to_simple().edges().collect();
    assert_eq!(edges, [(0, 2), (0, 3), (1, 2)]);
}

#[test]
fn ascii_code_survives_being_saved_as_unicode() {
    let graphs = [prism(100)];
    let text: String = write(Format::Ascii, &graphs)
        .into_iter()
        .map(char::from)
        .collect();
    assert_eq!(read_planes(text.as_bytes()), graphs);
}

#[test]
fn zeros_after_gzip_data_are_padding_and_other_bytes_are_an_error() {
    let packed = gzip(C20_FILES[0].1);
    for length in [1, 2, 512, 200_000] {
        let padded = [packed.clone(), vec![0; length]].concat();
        assert_eq!(read_planes(&padded), [c20()]);
        assert_eq!(read_planes(&padded.repeat(2)), [c20(), c20()]);
        let error = read(&[&padded[..], b"some other data"].concat()).unwrap_err();
        assert_eq!(error.to_string(), "record 2: invalid gzip header");
    }
}

/// A pipe at its slowest.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        (&mut self.0).take(1).read(out)
    }
}

#[test]
fn a_stream_may_arrive_a_byte_at_a_time() {
    let graphs = [c20(), prism(300), c20()];
    let text = String::from_utf8(write(Format::Graph6, &graphs))
        .unwrap()
        .replace('\n', "\r\n");
    let planar = write(Format::PlanarCode, &graphs);
    for file in [
        gzip(&planar),
        planar,
        utf16(&text, u16::to_le_bytes),
        text.into_bytes(),
    ] {
        let slowly: Result<Vec<_>, _> = Reader::new(Trickle(&file)).unwrap().collect();
        assert_eq!(slowly.unwrap(), read(&file).unwrap());
    }
}
