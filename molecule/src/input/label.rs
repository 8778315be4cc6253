//! Labels such as `C60:1812` and `Ih(7)-C80`, which give an isomer by its number in the Atlas.

use anyhow::{Context as _, bail, ensure};
use fullerite_graph::PlaneGraph;
use fullerite_graph::symmetry::{PointGroup, Symmetry};
use fullerite_spiral::Spiral;

use super::context::Context;
use crate::Result;

/// The size of the first IPR isomer.
const FIRST_IPR: usize = 60;
const SMALLEST: usize = 20;
const LONGEST: usize = 64;

/// The isomers that a number counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Numbering {
    /// All isomers of the size
    All,
    /// Those with isolated pentagons
    Ipr,
}

/// The isomers of each size in the order of Fowler and Manolopoulos's *Atlas of Fullerenes*.
///
/// That takes a generator, so the implementation is in the crate `fullerite-runs`.
pub trait Isomers: Send + Sync {
    /// How many there are with `order` vertices.
    fn count(&self, order: usize, numbering: Numbering) -> Result<u64>;

    /// The least spiral of the one with this number, from 1.
    fn spiral(&self, order: usize, numbering: Numbering, number: u64) -> Result<Spiral>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub order: usize,
    pub number: u64,
    pub group: Option<PointGroup>,
    /// If the file itself says which.
    pub numbering: Option<Numbering>,
}

impl Label {
    /// Takes a size, a number and perhaps a group, in any order. A bare size comes first.
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST || !text.contains([':', '(', '#']) {
            return None;
        }
        let plain_digit = |c: char| match c {
            '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
            _ => c,
        };
        let text: String = text.chars().map(plain_digit).collect();
        let is_separator = |c: char| c.is_whitespace() || ":()#-‐‑–—−".contains(c);
        let (mut sizes, mut numbers, mut groups) = (Vec::new(), Vec::new(), Vec::new());
        for word in text.split(is_separator) {
            let rest = word.trim_start_matches(|c: char| c.is_ascii_digit());
            if rest.len() < word.len() {
                numbers.push(word[..word.len() - rest.len()].parse::<u64>().ok()?);
            }
            let size = rest.strip_prefix(['C', 'c']).and_then(|n| n.parse().ok());
            match size {
                Some(size @ SMALLEST..) => sizes.push(size),
                _ if rest.is_empty() => {}
                _ => groups.push(rest.parse().ok()?),
            }
        }
        let (order, number) = match (&sizes[..], &numbers[..]) {
            (&[order], &[number]) => (order, number),
            ([], &[order, number]) => (usize::try_from(order).ok()?, number),
            _ => return None,
        };
        (groups.len() <= 1).then(|| Self {
            order,
            number,
            group: groups.pop(),
            numbering: None,
        })
    }

    /// The isomer's dual, in spiral order.
    pub fn resolve(self, context: &mut Context) -> anyhow::Result<PlaneGraph> {
        let Self { order, number, .. } = self;
        let isomers = context.input.isomers.clone();
        let isomers = isomers.context("a label needs an atlas to look it up in")?;
        ensure!(number > 0, "isomers are numbered from 1");
        let asked = self.numbering.or(context.input.numbering);
        let numbering = match asked {
            Some(numbering) => numbering,
            None if order >= FIRST_IPR && number <= isomers.count(order, Numbering::Ipr)? => {
                Numbering::Ipr
            }
            None => Numbering::All,
        };
        let dual = isomers.spiral(order, numbering, number)?.wind_up()?;
        let (among, other) = match numbering {
            Numbering::All => ("all isomers", ""),
            Numbering::Ipr if asked.is_some() => ("the IPR isomers", ""),
            Numbering::Ipr => ("the IPR isomers", "; --numbering all counts every isomer"),
        };
        let group = Symmetry::of(&dual)?.point_group();
        if let Some(claimed) = self.group.filter(|&claimed| claimed != group) {
            bail!("number {number} among {among} of C{order} is {group}, not {claimed}{other}");
        }
        if order >= FIRST_IPR && asked.is_none() {
            let text = format!("C{order}:{number} is taken as a number among {among}{other}");
            context.note(&format!("{order} {among}"), &text);
        }
        Ok(dual)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_read_as_the_literature_writes_them() {
        let cases = [
            ("C60:1812", 60, 1812, None),
            ("80:7", 80, 7, None),
            ("C80-Ih(7)", 80, 7, Some("Ih")),
            ("Ih(7)-C80", 80, 7, Some("Ih")),
            ("#31924C80", 80, 31924, None),
            ("C2(3)–C₈₂", 82, 3, Some("C2")),
            ("C1(51383)-C84", 84, 51383, Some("C1")),
            ("C2v-#1809C60", 60, 1809, Some("C2v")),
        ];
        for (text, order, number, group) in cases {
            let label = Label::parse(text).expect(text);
            let group = group.map(|symbol| symbol.parse().unwrap());
            assert_eq!((label.order, label.number), (order, number));
            assert_eq!(label.group, group);
        }
        for text in ["C60", "C60-Ih", "60 7", "60: 1 7 9", "Ih(7)", "x:1", "#N/A"] {
            assert_eq!(Label::parse(text), None, "{text}");
        }
    }
}
