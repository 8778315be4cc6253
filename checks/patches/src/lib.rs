//! An independent enumerator that glues patches along zigzag paths.
