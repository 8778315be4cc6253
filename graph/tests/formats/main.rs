//! The file formats and the planarity test, through the public interface.

mod damage;
mod embedding;
mod round_trips;
mod samples;
mod variants;
