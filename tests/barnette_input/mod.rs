//! `verify barnette --input`.
