//! The families of graphs that Fullerite generates and checks.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

/// A family of cubic polyhedra.
///
/// ```
/// use fullerite_graph::Class;
/// assert_eq!("ipr".parse(), Ok(Class::Ipr));
/// assert_eq!(Class::Barnette.to_string(), "barnette");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Class {
    /// Every face is a pentagon or a hexagon.
    #[default]
    Fullerenes,
    /// Fullerenes in which no two pentagons share an edge.
    Ipr,
    /// Every face has at most six sides. This includes the fullerenes.
    Barnette,
}

impl Class {
    /// Every class, in the order of declaration.
    pub const ALL: [Self; 3] = [Self::Fullerenes, Self::Ipr, Self::Barnette];

    /// The name that is printed and parsed.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Fullerenes => "fullerenes",
            Self::Ipr => "ipr",
            Self::Barnette => "barnette",
        }
    }

    /// The number of vertices at which a table of counts starts. IPR tables start where those of
    /// all fullerenes do, although they are empty below 60.
    pub const fn first_size(self) -> usize {
        match self {
            Self::Fullerenes | Self::Ipr => 20,
            Self::Barnette => 4,
        }
    }

    /// The largest size that the patch enumerator accepts.
    #[doc(hidden)]
    #[deprecated = "use `fullerite_patches::Enumeration::max_size`"]
    pub const fn max_order(self) -> usize {
        match self {
            Self::Fullerenes | Self::Ipr => 150,
            Self::Barnette => 120,
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// The refusal of a word that names no [`Class`].
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[error("{0:?} is not a class: choose fullerenes, ipr or barnette")]
pub struct UnknownClass(String);

impl FromStr for Class {
    type Err = UnknownClass;

    fn from_str(text: &str) -> Result<Self, UnknownClass> {
        let class = Self::ALL.into_iter().find(|class| class.name() == text);
        class.ok_or_else(|| UnknownClass(text.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_back_and_other_words_refused() {
        for class in Class::ALL {
            assert_eq!(class.to_string().parse(), Ok(class));
        }
        let refusal = "cubic".parse::<Class>().unwrap_err().to_string();
        assert!(refusal.starts_with("\"cubic\" is not a class"));
        assert!(
            Class::ALL
                .iter()
                .all(|class| refusal.contains(class.name()))
        );
    }
}
