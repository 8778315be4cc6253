//! Checks a conjecture of your own: every fullerene has two pentagons that touch.
//!
//! `cargo run --release --example conjecture`

use std::ops::ControlFlow;

use fullerite_generator::{Class, Node, Search};
use fullerite_graph::{DualView, Face};
use fullerite_spiral::Fullerene;

fn holds(graph: DualView<'_>) -> bool {
    let is_pentagon = |face: &Face| graph.degree(*face) == 5;
    let mut pentagons = graph.faces().filter(is_pentagon);
    pentagons.any(|face| graph.neighbours(face).any(|next| is_pentagon(&next)))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut checked, mut counterexamples) = (0, Vec::new());
    let _ = Search::new(Class::Fullerenes, 20..=70)?.run(&mut |node: Node<'_>| {
        checked += 1;
        if !holds(node.view()) {
            counterexamples.push(node.view().to_dual());
        }
        ControlFlow::Continue(())
    });
    println!("{} of {checked} fullerenes fail:", counterexamples.len());
    for dual in &counterexamples {
        println!("{}", Fullerene::from_dual(dual)?.name());
    }
    Ok(())
}
