//! Reads users' graphs in any format.
