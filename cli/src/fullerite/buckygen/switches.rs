//! buckygen's arguments: `[-uagsh -IS#rq -odV -v] n[d] [res/mod] [outfile]`.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use fullerite_generator::{MAX_ORDER, Shard};
use fullerite_molecule::{OutputFormat, Style};

const USAGE: &str = "usage: buckygen [-uagsh -IS#rq -odV -v] n[d] [res/mod] [outfile]";
const LEAST_FACES: usize = 12;
const MOST_FACES: usize = MAX_ORDER / 2 + 2;

/// Sizes here count faces, which are the vertices of the dual.
#[derive(Default)]
pub struct Switches {
    letters: String,
    pub faces: usize,
    /// The value of `-S`.
    pub start: Option<usize>,
    pub shard: Option<Shard>,
    pub file: Option<PathBuf>,
}

impl Switches {
    pub fn parse(words: &[OsString]) -> Result<Self> {
        let mut switches = Self::default();
        for word in words {
            let text = word.to_string_lossy();
            match text.strip_prefix('-') {
                Some(letters) if !letters.is_empty() => switches.add_letters(letters)?,
                _ if switches.faces == 0 => switches.faces = parse_size(&text)?,
                _ if is_fraction(&text) => switches.shard = Some(text.parse()?),
                _ => {
                    let is_first = switches.file.replace(word.into()).is_none();
                    ensure!(is_first, "more than one output file; {USAGE}");
                }
            }
        }
        ensure!(switches.faces > 0, "n is missing; {USAGE}");
        let formats = "uags".chars().filter(|&letter| switches.has(letter));
        ensure!(
            formats.count() <= 1,
            "give at most one of -u, -a, -g and -s"
        );
        if let Some(start) = switches.start {
            let faces = switches.faces;
            ensure!(
                (LEAST_FACES..=faces).contains(&start),
                "-S counts faces, and must be from {LEAST_FACES} to {faces}, not {start}"
            );
        }
        Ok(switches)
    }

    fn add_letters(&mut self, mut letters: &str) -> Result<()> {
        while let Some(letter) = letters.chars().next() {
            ensure!(
                "uagshISrqodVv".contains(letter),
                "unknown switch -{letter}; {USAGE}"
            );
            self.letters.push(letter);
            letters = &letters[1..];
            if letter == 'S' {
                let rest = letters.trim_start_matches(|c: char| c.is_ascii_digit());
                let start = letters[..letters.len() - rest.len()].parse().ok();
                self.start = Some(start.context("-S needs a number joined to it, as in -S12")?);
                letters = rest;
            }
        }
        Ok(())
    }

    pub fn has(&self, letter: char) -> bool {
        self.letters.contains(letter)
    }

    pub fn first_faces(&self) -> usize {
        self.start.unwrap_or(self.faces)
    }

    /// `None` for `-u`. To buckygen the triangulation is the graph, and `-d` asks for its dual.
    pub fn style(&self) -> Option<Style> {
        let format = match self.letters.chars().find(|&letter| "uags".contains(letter)) {
            Some('u') => return None,
            Some('a') => OutputFormat::Ascii,
            Some('g') => OutputFormat::Graph6,
            Some('s') => OutputFormat::Sparse6,
            _ => OutputFormat::PlanarCode,
        };
        Some(Style {
            format,
            is_dual: !self.has('d'),
        })
    }

    /// The file in which `-r` leaves the graphs that lack a `kind` of spiral.
    pub fn exception_file(&self, kind: &str) -> String {
        let mut name = format!("No_{kind}_{}", self.faces);
        name.extend(self.start.map(|start| format!("_{start}")));
        name.extend(self.has('I').then_some("_ipr"));
        let part = self.shard.filter(|shard| shard.count() > 1);
        name.extend(part.map(|shard| format!("_m_{}_{}", shard.index(), shard.count())));
        name
    }

    /// `-h` removes planar code's header, and adds those of graph6 and sparse6.
    pub fn header(&self, format: OutputFormat) -> Vec<u8> {
        match (format, self.has('h')) {
            (OutputFormat::Graph6, true) => b">>graph6<<".to_vec(),
            (OutputFormat::Sparse6, true) => b">>sparse6<<".to_vec(),
            (_, true) => Vec::new(),
            (_, false) => format.header(),
        }
    }
}

fn parse_size(text: &str) -> Result<usize> {
    let atoms = text.strip_suffix('d');
    let Ok(number) = atoms.unwrap_or(text).parse::<usize>() else {
        bail!("{text:?} is not a size; {USAGE}");
    };
    ensure!(
        atoms.is_none() || number % 2 == 0,
        "n with d counts atoms, and must be even"
    );
    let faces = if atoms.is_some() {
        number / 2 + 2
    } else {
        number
    };
    ensure!(
        (LEAST_FACES..=MOST_FACES).contains(&faces),
        "n must be from {LEAST_FACES} to {MOST_FACES} faces, or from 20d to {MAX_ORDER}d"
    );
    Ok(faces)
}

fn is_fraction(text: &str) -> bool {
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    text.split_once('/')
        .is_some_and(|(r, m)| is_number(r) && is_number(m))
}
