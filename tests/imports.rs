//! Within each crate, imports between modules point one way.
//!
//! A folder counts as one module towards its siblings, and a re-export as the module that it comes
//! from. A module and its own parts may use each other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The names from a crate's root to a module or an item.
type Route = Vec<String>;
/// Each module's source, less its comments and tests.
type Crate = BTreeMap<Route, String>;

fn code_of(source: &str) -> String {
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    String::from_iter(lines.flat_map(|line| [line.split("//").next().unwrap(), " "]))
}

fn read_modules(folder: &Path, parent: &[String], modules: &mut Crate) {
    for path in fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let route = match name {
            "tests" | "bin" => continue,
            "lib" | "mod" => parent.to_vec(),
            _ => [parent, &[name.to_owned()]].concat(),
        };
        if path.is_dir() {
            read_modules(&path, &route, modules);
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            modules.insert(route, code_of(&fs::read_to_string(&path).unwrap()));
        }
    }
}

/// Every path into the crate that `code` in `module` writes.
fn routes_in(modules: &Crate, module: &Route, code: &str) -> Vec<Route> {
    let mut spaced = code.replace("::", " ~ ");
    for mark in "{},;()<>[]&!.:|=*".chars() {
        spaced = spaced.replace(mark, &format!(" {mark} "));
    }
    let (mut found, mut words) = (Vec::new(), Vec::from_iter(spaced.split_whitespace()));
    words.reverse();
    while let Some(&word) = words.last() {
        let is_child = modules.contains_key(&[&module[..], &[word.to_owned()]].concat());
        if is_child || word == "crate" || word == "super" {
            read_tree(&mut words, module.clone(), &mut found);
        } else {
            // The rest of a path into another crate.
            while words.pop().is_some() && words.pop_if(|word| *word == "~").is_some() {}
        }
    }
    found
}

/// Takes `a::{b, c::d}` off the reversed `words`, in which `~` stands for `::`.
fn read_tree(words: &mut Vec<&str>, mut route: Route, found: &mut Vec<Route>) {
    match words.pop().unwrap() {
        "{" => {
            while words.pop_if(|word| *word == "}").is_none() {
                read_tree(words, route.clone(), found);
                words.pop_if(|word| *word == ",");
            }
            return;
        }
        "crate" => route.clear(),
        "super" => drop(route.pop()),
        "self" => {}
        name => route.push(name.to_owned()),
    }
    match words.pop_if(|word| *word == "~") {
        Some(_) => read_tree(words, route, found),
        None => found.push(route),
    }
}

/// The module that defines what `route` names.
fn home(modules: &Crate, route: &Route) -> Route {
    let is_module = |route: &[String]| modules.contains_key(route);
    let length = (0..=route.len())
        .rfind(|&length| is_module(&route[..length]))
        .unwrap();
    let module = route[..length].to_vec();
    let statements = modules[&module].split("use ").skip(1);
    let uses = String::from_iter(statements.filter_map(|rest| rest.split_inclusive(';').next()));
    let is_source = |other: &Route| {
        other.starts_with(&module)
            && other.len() > length + 1
            && is_module(&other[..=length])
            && other.last() == route.get(length)
    };
    let source = routes_in(modules, &module, &uses)
        .into_iter()
        .find(is_source);
    source.map_or(module, |source| home(modules, &source))
}

/// The imports that lie on a cycle, or lead from one cycle to another.
fn tangles(modules: &Crate) -> Vec<String> {
    let mut imports = BTreeSet::new();
    for (user, code) in modules {
        for used in routes_in(modules, user, code)
            .iter()
            .map(|route| home(modules, route))
        {
            if let Some(fork) = user.iter().zip(&used).position(|(a, b)| a != b) {
                imports.insert((user[..=fork].join("::"), used[..=fork].join("::")));
            }
        }
    }
    loop {
        let (users, used): (BTreeSet<_>, BTreeSet<_>) = imports.iter().cloned().unzip();
        let before = imports.len();
        imports.retain(|(from, to)| used.contains(from) && users.contains(to));
        if imports.len() == before {
            return Vec::from_iter(imports.iter().map(|(from, to)| format!("{from} uses {to}")));
        }
    }
}

#[test]
fn no_crate_has_an_import_cycle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = [root.join("checks"), root]
        .into_iter()
        .flat_map(|f| fs::read_dir(f).unwrap());
    let sources = folders.map(|folder| folder.unwrap().path().join("src"));
    let (mut crates, mut found) = (0, Vec::new());
    for source in sources.filter(|source| source.join("lib.rs").is_file()) {
        let mut modules = Crate::new();
        read_modules(&source, &[], &mut modules);
        found.extend(
            tangles(&modules)
                .iter()
                .map(|tangle| format!("{}: {tangle}", source.display())),
        );
        crates += 1;
    }
    assert!(crates >= 7, "only {crates} crates were found");
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_cycle_is_found_through_folders_and_re_exports() {
    let with_last = |source: &str| {
        let files = [
            ("", "mod a; mod b; mod c; pub use a::Thing;"),
            ("a", "use crate::b::{self, inner::Part};"),
            ("b", "mod inner;"),
            ("b inner", "fn f() { super::super::c::g() }"),
            ("c", source),
        ];
        let route = |name: &str| name.split_whitespace().map(String::from).collect();
        tangles(
            &files
                .map(|(name, text)| (route(name), code_of(text)))
                .into(),
        )
    };
    assert_eq!(
        with_last("use crate::Thing;"),
        ["a uses b", "b uses c", "c uses a"]
    );
    assert!(with_last("// use crate::Thing;").is_empty());
}
