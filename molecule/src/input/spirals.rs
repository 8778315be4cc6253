//! Names and pentagon indices, counted from 1 or from 0.

use anyhow::{Result, anyhow};
use fullerite_spiral::{Jump, Spiral, SpiralError};

use super::context::Context;
use super::lines::unwrap;

pub const PENTAGONS: usize = 12;

/// A name or pentagon indices. Those count from 0 if the first is 0.
pub fn parse(text: &str, order: Option<usize>, context: &mut Context) -> Result<Spiral> {
    let text = unwrap(text);
    match Spiral::parse(text, order) {
        Err(SpiralError::MissingOrder) => Err(anyhow!("{}; pass --n", SpiralError::MissingOrder)),
        Err(SpiralError::IndexOutOfRange { index: 0, .. }) => {
            let spiral = Spiral::parse(&raise_indices(text), order)?;
            let raise = |&Jump { place, length }: &Jump| {
                let place = place + 1;
                Jump { place, length }
            };
            let jumps: Vec<_> = spiral.jumps().iter().map(raise).collect();
            context.note("from 0", "the pentagon indices are taken to count from 0");
            Ok(Spiral::new(spiral.order(), &spiral.pentagons(), &jumps)?)
        }
        spiral => Ok(spiral?),
    }
}

/// Adds 1 to the last twelve numbers that are no part of a word.
fn raise_indices(text: &str) -> String {
    let is_separator = |c: char| !c.is_ascii_alphanumeric();
    let mut pieces: Vec<String> = text.split_inclusive(is_separator).map(Into::into).collect();
    let raised = pieces.iter_mut().rev().filter_map(|piece| {
        let digits = piece.trim_end_matches(is_separator);
        let number = digits.parse::<usize>().ok()?.saturating_add(1);
        Some((format!("{number}{}", &piece[digits.len()..]), piece))
    });
    raised.take(PENTAGONS).for_each(|(new, old)| *old = new);
    pieces.concat()
}
