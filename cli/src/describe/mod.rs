//! `fullerite inspect` and `fullerite draw`.
