//! How large a generated graph may be.

/// The most vertices that a generated graph may have.
pub const MAX_ORDER: usize = 500;

/// The faces of a graph with [`MAX_ORDER`] vertices.
pub const MAX_FACES: usize = MAX_ORDER / 2 + 2;

/// The most faces that the code can number. Face sets, the small faces and the breadth-first code
/// keep a face in a byte, and the last counts from 1. So 506 vertices fit, and 508 do not.
pub const FACE_CEILING: usize = u8::MAX as usize;

const _: () = assert!(
    MAX_FACES <= FACE_CEILING,
    "face numbers would overflow a byte"
);
