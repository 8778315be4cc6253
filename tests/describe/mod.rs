//! Symmetry, nets, `fullerite inspect` and `fullerite draw`.

mod draw;
mod inspect;
mod nets;
mod symmetry;

use std::ops::{ControlFlow, RangeInclusive};

use fullerite_generator::{Class, Node, Search};
use fullerite_graph::DualView;

pub const C60: &str = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene";
pub const C100: &str = "Td-[GS: 43,2; 1,4,5,26,27,31,32,40,43,47,48,52]-C100-fullerene";
pub const C380: &str =
    "T-[GS: 162,2,186,3; 1,4,5,126,127,136,137,155,162,171,172,186]-C380-fullerene";
pub const C384: &str =
    "D3-[GS: 171,8,178,9; 1,3,4,5,168,169,170,178,190,191,192,194]-C384-fullerene";
/// The cube, as clockwise neighbour lists in planar code.
pub const CUBE: &[u8] = b">>planar_code<<\x08\x02\x04\x05\0\x03\x01\x06\0\x04\x02\x07\0\
    \x01\x03\x08\0\x08\x06\x01\0\x05\x07\x02\0\x06\x08\x03\0\x07\x05\x04\0";

pub fn for_each(class: Class, orders: RangeInclusive<usize>, mut visit: impl FnMut(DualView<'_>)) {
    let _ = Search::new(class, orders)
        .unwrap()
        .run(&mut |node: Node<'_>| {
            visit(node.view());
            ControlFlow::Continue(())
        });
}
