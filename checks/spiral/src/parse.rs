//! Reads names and pentagon indices as people type them.

use fullerite_graph::symmetry::PointGroup;

use crate::spiral::{PENTAGONS, face_count};
use crate::{Jump, Spiral, SpiralError};

/// With the dashes that typeset names have in place of hyphens.
const DASHES: [char; 6] = [
    '-', '\u{2010}', '\u{2011}', '\u{2013}', '\u{2014}', '\u{2212}',
];
const BRACKETS: [(char, char); 3] = [('[', ']'), ('(', ')'), ('{', '}')];
const LONGEST_QUOTE: usize = 24;

impl Spiral {
    /// Reads a name, or pentagon indices with any jumps and a semicolon before them.
    ///
    /// Numbers are separated by commas or spaces, with or without brackets. The size comes from a
    /// word such as `C60`, from a thirteenth number in front, or failing those from `order`. A
    /// point group in the text is not compared with the graph.
    ///
    /// ```
    /// use fullerite_spiral::Spiral;
    /// let name = "Td-[GS: 43,2; 1,4,5,26,27,31,32,40,43,47,48,52]-C100-fullerene";
    /// let typed = "43 2; 1 4 5 26 27 31 32 40 43 47 48 52";
    /// assert_eq!(Spiral::parse(name, None)?, Spiral::parse(typed, Some(100))?);
    /// # Ok::<(), fullerite_spiral::SpiralError>(())
    /// ```
    pub fn parse(text: &str, order: Option<usize>) -> Result<Self, SpiralError> {
        let is_paired = |(open, close)| text.matches(open).count() == text.matches(close).count();
        if !BRACKETS.into_iter().all(is_paired) {
            return Err(SpiralError::UnpairedBracket);
        }
        let mut words = Words::default();
        for part in text.split(';') {
            words.read_part(part)?;
        }
        let (before, pentagons) = words.split_numbers()?;
        let (own_order, jumps) = match before {
            [order, jumps @ ..] if jumps.len() % 2 == 0 && words.order.is_none() => {
                (Some(*order), jumps)
            }
            jumps => (words.order, jumps),
        };
        let order = own_order.or(order).ok_or(SpiralError::MissingOrder)?;
        let (pairs, []) = jumps.as_chunks() else {
            let faces = face_count(order)?;
            return Err(SpiralError::BadJump { faces });
        };
        let jump = |&[place, length]: &[usize; 2]| Jump { place, length };
        let jumps: Vec<Jump> = pairs.iter().map(jump).collect();
        Self::new(order, pentagons, &jumps)
    }
}

#[derive(Default)]
struct Words {
    numbers: Vec<usize>,
    /// How many of the numbers follow the last semicolon that has any after it.
    in_last_part: usize,
    order: Option<usize>,
}

impl Words {
    fn read_part(&mut self, part: &str) -> Result<(), SpiralError> {
        let known = self.numbers.len();
        let is_separator = |c: char| c.is_whitespace() || ",:[](){}\"'\u{feff}".contains(c);
        for word in part.split(is_separator) {
            let is_negative = word.strip_prefix(DASHES).and_then(number).is_some();
            if is_negative {
                return Err(unknown(word));
            }
            let mut pieces = word.split(DASHES).filter(|piece| !piece.is_empty());
            pieces.try_for_each(|piece| self.read_word(piece))?;
        }
        if self.numbers.len() > known {
            self.in_last_part = self.numbers.len() - known;
        }
        Ok(())
    }

    fn read_word(&mut self, word: &str) -> Result<(), SpiralError> {
        let is_filler = |filler: &str| word.eq_ignore_ascii_case(filler);
        if let Some(number) = number(word) {
            self.numbers.push(number);
        } else if is_filler("GS") || is_filler("fullerene") || word.parse::<PointGroup>().is_ok() {
            // These follow from the numbers.
        } else if let Some(second) = word.strip_prefix(['C', 'c']).and_then(number) {
            let first = *self.order.get_or_insert(second);
            if first != second {
                return Err(SpiralError::TwoOrders { first, second });
            }
        } else {
            return Err(unknown(word));
        }
        Ok(())
    }

    /// The numbers in front of the pentagon indices, and the indices.
    fn split_numbers(&self) -> Result<(&[usize], &[usize]), SpiralError> {
        // Some spreadsheets put a semicolon between every two cells.
        let found = match self.in_last_part {
            1 => self.numbers.len(),
            found => found,
        };
        let starts_with_order = found == PENTAGONS + 1
            && found == self.numbers.len()
            && self.order.is_none()
            && face_count(self.numbers[0]) != Err(impossible(self.numbers[0]));
        if found != PENTAGONS && !starts_with_order {
            return Err(SpiralError::PentagonCount { found });
        }
        Ok(self.numbers.split_at(self.numbers.len() - PENTAGONS))
    }
}

fn impossible(order: usize) -> SpiralError {
    SpiralError::ImpossibleOrder { order }
}

fn number(word: &str) -> Option<usize> {
    let is_plain = word.bytes().all(|byte| byte.is_ascii_digit());
    word.parse().ok().filter(|_| is_plain)
}

fn unknown(word: &str) -> SpiralError {
    let word = word.chars().take(LONGEST_QUOTE).collect();
    SpiralError::UnknownWord { word }
}
