//! One fullerene at a time: read from any file, described, written and drawn.
//!
//! Nothing here prints. Remarks on the input go to [`Input::on_note`].
//!
//! ```
//! use fullerite_molecule::{Description, Drawing, Input};
//! let record = Input::new().parse("C60 1 7 9 11 13 15 18 20 22 24 26 32")?.pick(1)?;
//! assert_eq!(Description::of_record(&record)?.point_group().to_string(), "Ih");
//! assert!(Drawing::new(&record.plane_cubic()?)?.schlegel().starts_with("<svg"));
//! # Ok::<(), fullerite_molecule::Error>(())
//! ```

mod description;
mod drawing;
mod error;
mod geometry;
mod input;
mod output;
mod space;

pub use description::Description;
pub use drawing::Drawing;
pub use error::{Error, Result};
#[doc(hidden)]
pub use geometry::Constants;
pub use geometry::Geometry;
pub use input::{Input, InputFormat, Isomers, Numbering, Record, Records};
pub use output::{OutputFormat, Printer, Side, Style};
