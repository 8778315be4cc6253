//! The work that a search has left, and its text form.
//!
//! The text is the tasks joined by `;`, or `done`. A task is `ROOT` for a whole tree, or
//! `ROOT:PATH:MOVES` for the subtrees of some moves at the end of a path from that root. Moves are
//! hexadecimal codes joined by `.`.

use std::fmt;

use crate::surgery::moves::Move;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Task {
    pub root: usize,
    pub path: Vec<Move>,
    /// The moves to try at the end of the path, or `None` for the root itself and all below it.
    pub moves: Option<Vec<Move>>,
}

/// The unfinished part of a [`Search`](crate::Search). It prints as one line of ASCII, which
/// [`Search::resume`](crate::Search::resume) reads back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frontier {
    pub(crate) tasks: Vec<Task>,
}

impl Frontier {
    /// Whether every graph has been visited.
    pub fn is_done(&self) -> bool {
        self.tasks.is_empty()
    }

    /// Reads the syntax only: the moves have yet to be checked against the trees.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let tasks = if text == "done" {
            Some(Vec::new())
        } else {
            text.split(';').map(parse_task).collect()
        };
        Some(Self { tasks: tasks? })
    }
}

fn parse_task(text: &str) -> Option<Task> {
    let parse_moves = |text: &str| -> Option<Vec<Move>> {
        let codes = text
            .split_terminator('.')
            .map(|code| u32::from_str_radix(code, 16).ok());
        codes.map(|code| code.map(Move::from_code)).collect()
    };
    let (root, path, moves) = match text.split(':').collect::<Vec<_>>()[..] {
        [root] => (root, Vec::new(), None),
        [root, path, moves] => (root, parse_moves(path)?, Some(parse_moves(moves)?)),
        _ => return None,
    };
    Some(Task {
        root: root.parse().ok()?,
        path,
        moves,
    })
}

impl fmt::Display for Frontier {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let codes = |moves: &[Move]| {
            moves
                .iter()
                .map(|step| format!("{:x}", step.code()))
                .collect::<Vec<_>>()
                .join(".")
        };
        let describe = |task: &Task| match &task.moves {
            Some(moves) => format!("{}:{}:{}", task.root, codes(&task.path), codes(moves)),
            None => task.root.to_string(),
        };
        if self.is_done() {
            return out.write_str("done");
        }
        out.write_str(
            &self
                .tasks
                .iter()
                .map(describe)
                .collect::<Vec<_>>()
                .join(";"),
        )
    }
}
