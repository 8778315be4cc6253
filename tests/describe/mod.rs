//! Inspecting and drawing.
