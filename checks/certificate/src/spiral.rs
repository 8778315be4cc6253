//! Is this a face spiral?
