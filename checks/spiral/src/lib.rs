//! Face spirals and names of fullerenes.
