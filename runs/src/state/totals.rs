//! What the graphs of one size have yielded, in the form in which it is stored.

use anyhow::{Context, Result, bail};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::check::Tally;

/// The numbers of graphs, by their smallest face.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Census {
    #[serde(skip_serializing_if = "is_zero")]
    pub min_face_3: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub min_face_4: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub fullerenes: u64,
}

pub fn is_zero(count: &u64) -> bool {
    *count == 0
}

impl Census {
    pub fn graphs(self) -> u64 {
        self.min_face_3 + self.min_face_4 + self.fullerenes
    }
}

/// The census of a size, and beside it the fields of a tally. Only the check knows the tally's
/// type, so files can be read and compared without it. That type must be a struct whose fields
/// all have defaults.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    #[serde(flatten)]
    pub census: Census,
    #[serde(flatten)]
    tally: Map<String, Value>,
}

/// [`Totals::add`] for one type of tally.
pub type Adder = fn(&mut Totals, Totals) -> Result<()>;

impl Totals {
    pub fn new(census: Census, tally: &impl Tally) -> Result<Self> {
        match serde_json::to_value(tally).context("the tally cannot be stored as JSON")? {
            Value::Object(tally) => Ok(Self { census, tally }),
            _ => bail!("the tally has no named fields"),
        }
    }

    pub fn tally<T: Tally>(&self) -> Result<T> {
        T::deserialize(&self.tally).context("a stored tally does not fit this check")
    }

    pub fn add<T: Tally>(&mut self, other: Self) -> Result<()> {
        let mut tally: T = self.tally()?;
        tally.add(other.tally()?);
        let census = Census {
            min_face_3: self.census.min_face_3 + other.census.min_face_3,
            min_face_4: self.census.min_face_4 + other.census.min_face_4,
            fullerenes: self.census.fullerenes + other.census.fullerenes,
        };
        *self = Self::new(census, &tally)?;
        Ok(())
    }
}
