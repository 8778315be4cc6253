//! Guesses what a misspelt name meant.

/// The known name that is most like `word`.
pub(crate) fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> &'a str {
    let word = word.to_lowercase();
    let likeness = |name: &str| {
        // A part of a long name, such as `strain` or `cycles`, is nearer than any misspelling.
        let is_part = word.len() > 2 && name.contains(&word);
        let edits = strsim::normalized_damerau_levenshtein(&word, name);
        f64::from(is_part) + edits + strsim::jaro_winkler(&word, name) / 4.0
    };
    let best = (known.into_iter()).max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    best.unwrap_or_default()
}
