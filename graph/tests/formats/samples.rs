//! Graphs to test with, and short ways to write and read them.

use std::io::Write;

use fastrand::Rng;
use flate2::{Compression, write::GzEncoder};
use fullerite_graph::PlaneGraph;
use fullerite_graph::formats::{Encoder, Format, Graph, ReadError, Reader};

/// C20 in every format. All but the last are the output of `buckygen 20d -d`.
pub const C20_FILES: [(Format, &[u8]); 5] = [
    (Format::PlanarCode, include_bytes!("fixtures/c20.planar")),
    (Format::Graph6, include_bytes!("fixtures/c20.g6")),
    (Format::Sparse6, include_bytes!("fixtures/c20.s6")),
    (Format::Ascii, include_bytes!("fixtures/c20.ascii")),
    (Format::Adjacency, include_bytes!("fixtures/c20.adjacency")),
];

pub fn c20() -> PlaneGraph {
    read_planes(C20_FILES[0].1).remove(0)
}

pub fn prism(order: usize) -> PlaneGraph {
    let k = order / 2;
    let outer = (0..k).map(|i| [(i + 1) % k, k + i, (i + k - 1) % k]);
    let inner = (0..k).map(|i| [i, k + (i + 1) % k, k + (i + k - 1) % k]);
    PlaneGraph::from_rotations(&outer.chain(inner).collect::<Vec<_>>()).unwrap()
}

/// Any triangulation can turn up: vertices are put into faces, and then edges are flipped.
pub fn triangulation(order: usize, rng: &mut Rng) -> PlaneGraph {
    let mut lists = vec![vec![1, 2, 3], vec![0, 3, 2], vec![0, 1, 3], vec![0, 2, 1]];
    while lists.len() < order {
        let (a, new) = (rng.usize(..lists.len()), lists.len());
        let b = *rng.choice(&lists[a]).unwrap();
        let c = after(&lists[a], b);
        for (corner, previous) in [(a, b), (b, c), (c, a)] {
            insert_after(&mut lists[corner], previous, new);
        }
        lists.push(vec![a, b, c]);
    }
    for _ in 0..4 * order {
        let a = rng.usize(..order);
        let b = *rng.choice(&lists[a]).unwrap();
        let (c, d) = (after(&lists[a], b), after(&lists[b], a));
        if !lists[c].contains(&d) {
            lists[a].retain(|&v| v != b);
            lists[b].retain(|&v| v != a);
            insert_after(&mut lists[c], a, d);
            insert_after(&mut lists[d], b, c);
        }
    }
    relabelled(&PlaneGraph::from_rotations(&lists).unwrap(), rng)
}

fn after(list: &[usize], vertex: usize) -> usize {
    list[(list.iter().position(|&v| v == vertex).unwrap() + 1) % list.len()]
}

fn insert_after(list: &mut Vec<usize>, vertex: usize, new: usize) {
    list.insert(list.iter().position(|&v| v == vertex).unwrap() + 1, new);
}

pub fn relabelled(graph: &PlaneGraph, rng: &mut Rng) -> PlaneGraph {
    let mut labels: Vec<usize> = (0..graph.vertex_count()).collect();
    rng.shuffle(&mut labels);
    let mut lists = vec![Vec::new(); labels.len()];
    for (&label, rotation) in labels.iter().zip(graph.rotations()) {
        lists[label] = rotation.iter().map(|&v| labels[v]).collect();
        lists[label].rotate_left(rng.usize(..rotation.len()));
    }
    PlaneGraph::from_rotations(&lists).unwrap()
}

pub fn write(format: Format, graphs: &[PlaneGraph]) -> Vec<u8> {
    let mut file = format.header().to_vec();
    for graph in graphs {
        Encoder::new(format).plane(graph, &mut file).unwrap();
    }
    file
}

/// A 16-bit planar code record, whatever the size.
pub fn wide_record(graph: &PlaneGraph, encode: fn(u16) -> [u8; 2]) -> Vec<u8> {
    let lists = graph
        .rotations()
        .flat_map(|list| list.iter().map(|v| v + 1).chain([0]));
    let entries = [graph.vertex_count()].into_iter().chain(lists);
    [0].into_iter()
        .chain(entries.flat_map(|entry| encode(entry as u16)))
        .collect()
}

pub fn gzip(file: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(file).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str, encode: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(encode).collect()
}

pub fn read(file: &[u8]) -> Result<Vec<Graph>, ReadError> {
    Reader::new(file)?.collect()
}

#[track_caller]
pub fn read_planes(file: &[u8]) -> Vec<PlaneGraph> {
    let plane = |graph: &Graph| graph.to_plane().unwrap().into_owned();
    read(file).unwrap().iter().map(plane).collect()
}
