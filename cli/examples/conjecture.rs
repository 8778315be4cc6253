//! Checks a conjecture of your own: every fullerene has two pentagons that touch.
//!
//! `cargo run --release --example conjecture -- run --max 70`

use fullerite_generator::Node;
use fullerite_graph::symmetry::pentagon_adjacencies;
use fullerite_runs::{Check, Tally};

/// The most pairs of pentagons that touch in one isomer.
#[derive(Default, serde::Serialize, serde::Deserialize)]
struct MostPairs(usize);

impl Tally for MostPairs {
    const COLUMNS: &[&str] = &["most_pairs"];

    fn add(&mut self, other: Self) {
        self.0 = self.0.max(other.0);
    }

    fn cells(&self) -> Vec<String> {
        vec![self.0.to_string()]
    }
}

struct PentagonsTouch;

impl Check for PentagonsTouch {
    type Tally = MostPairs;

    fn holds(&mut self, node: Node<'_>, tally: &mut MostPairs) -> bool {
        let pairs = pentagon_adjacencies(node.view());
        tally.add(MostPairs(pairs));
        pairs > 0
    }
}

fn main() -> std::process::ExitCode {
    fullerite_runs::main("pentagons-touch", || PentagonsTouch)
}
