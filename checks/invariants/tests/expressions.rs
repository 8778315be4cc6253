//! What expressions mean, and how their mistakes are reported.

use fullerite_graph::PlaneGraph;
use fullerite_invariants::{Condition, Error, Invariant, Invariants, MAX_DEPTH, Quantity};
use fullerite_spiral::Spiral;

fn c60() -> PlaneGraph {
    let spiral = Spiral::parse("1 7 9 11 13 15 18 20 22 24 26 32", Some(60));
    spiral.unwrap().wind_up().unwrap()
}

fn on_c60(text: &str) -> Result<bool, Error> {
    let condition: Condition = text.parse().unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(condition.to_string().parse(), Ok(condition.clone()));
    condition.holds(&mut Invariants::of_dual(&c60()).unwrap())
}

fn assert_all_hold(texts: &[&str]) {
    for text in texts {
        assert_eq!(on_c60(text), Ok(true), "{text}");
        assert_eq!(on_c60(&format!("not ({text})")), Ok(false), "{text}");
    }
}

#[test]
fn operators_work_as_in_python() {
    assert_all_hold(&[
        "n + 2 * 3 == 66",
        "n - 10 - 20 == 30",
        "n / 2 / 3 == 10",
        "-n ** 2 == -3600",
        "2 ^ 3 ^ 2 == 512",
        "n ^ -1 == 1 / 60",
        "-n // 7 == -9 and -n % 7 == 3 and n % -7 == -3",
        "n / 8 // 2 == 3 and n / 8 % 2 == 1.5",
        "gap // 0.25 == 3 and 0 < gap % 0.25 < 0.01",
        "10 < n <= 60 != 61",
        "not 10 < n < 60",
        "n == 60 or n == 1 and n == 2",
        "not n == 1 and n == 60",
        "n ≥ 60 and n ≤ 60 and n ≠ 2 × 3 and −n < 0",
    ]);
}

#[test]
fn integers_and_fractions_are_exact() {
    assert_all_hold(&[
        "kekule ^ 20 + 1 > kekule ^ 20",
        "kekule ^ 20 / kekule ^ 19 == 12500",
        "n / 49 * 49 == n",
        "0.1 * n + 0.2 * n == 0.3 * n",
        "2 ^ 53 + 1 > sqrt(2 ^ 106)",
        "2147483647 * n * 2147483647 // n == 4611686014132420609",
        "-2147483647 / n // (1 / 2147483647) == -76861433568873677",
        "1.5e3 == 25 * n and 6E-1 == n / 100 and .5 == 1 / 2",
        "gap == 0.756598254",
    ]);
}

#[test]
fn functions_have_their_usual_values() {
    assert_all_hold(&[
        "sqrt(n + 4) == 8 and cbrt(n + 4) == 4",
        "abs(lumo) == -lumo and abs(-n) == n",
        "floor(-n / 7) == -9 and ceil(n / 7) == 9 and floor(gap) == 0 and ceil(gap) == 1",
        "round(n / 8) == 8 and round(-n / 8) == -8 and round(pi_energy) == 93",
        "min(n, clar, 9) == 8 and max(gap, 1 / 2) == gap",
        "log2(n + 4) == 6 and log10(n + 40) == 2 and abs(exp(log(n)) - n) < 1e-9",
        "abs(log(kekule ^ 1000) - 1000 * ln(kekule)) < 1e-9",
        "abs(sin(pi / 6) + cos(pi / 3) - tan(pi / 4)) < 1e-12",
    ]);
}

#[test]
fn the_columns_of_inspect_are_names() {
    assert_all_hold(&[
        "ipr and ipr == true and ipr != (n < 0)",
        "point_group == Ih and 'ih' == point_group and point_group != \"C1\"",
        "group_order == 120 and pentagon_adjacencies == 0",
        "nmr == '1x60' and pentagon_indices == '1 7 9 11 13 15 18 20 22 24 26 32'",
        "name == 'Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene'",
    ]);
}

#[test]
fn a_part_with_no_value_is_named_unless_it_is_guarded() {
    let message = |text| on_c60(text).unwrap_err().to_string();
    assert_eq!(
        message("1 + n/pentagon_adjacencies > 2"),
        "`n / pentagon_adjacencies` has no value: it divides by zero"
    );
    assert!(message("sqrt(lumo) > 0").contains("not a real number"));
    assert!(message("log(n - 60) > 0").contains("only a positive number"));
    assert!(message("n ^ n ^ n > 0").contains("too large"));
    assert!(message("exp(kekule) > 0").contains("too large"));
    assert!(message("kekule ^ 100 * gap > 0").contains("beyond the range"));
    assert_all_hold(&["ipr or n / pentagon_adjacencies > 2"]);
}

#[test]
fn mistakes_are_refused_with_their_place() {
    let cases = [
        ("n > 1 and diamter > 3", 11, "the nearest is `diameter`"),
        ("Kekulé > 3", 1, "the nearest is `kekule`"),
        ("strain < 1", 1, "the nearest is `hexagon_strain`"),
        ("sqr(n) > 3", 1, "the nearest is `sqrt`"),
        ("sqrt > 3", 1, "is a function"),
        ("gap(n) > 3", 1, "is not a function"),
        ("sqrt(n, 2) > 3", 1, "takes one argument"),
        ("max(n) > 3", 1, "two or more"),
        ("index < 5", 1, "a place in a list"),
        ("n = 60", 3, "write `==`"),
        ("ipr && n > 1", 5, "write `and`"),
        ("gap > 2n", 8, "expected an operator, but found `n`"),
        ("(n > 1", 7, "or `)`, but found the end"),
        ("n > 1)", 6, "found `)`"),
        ("n ≥ ", 4, "found the end"),
        ("", 1, "found the end"),
        ("gap", 1, "a condition, such as a comparison, is needed"),
        ("ipr + 1 > 0", 1, "a number is needed"),
        ("nmr < 'a'", 1, "but this is text"),
        ("nmr == 3", 8, "text is needed"),
        ("point_group == 'Ihh'", 16, "not a point group"),
        ("name == 'C60", 9, "no closing quotation mark"),
        ("gap > 1.2.3", 7, "not a number"),
        ("gap > 0,3", 8, "found `,`"),
        ("gap > n / (2 - 2)", 7, "divides by zero"),
        ("gap > 9 ^ 9 ^ 9", 7, "too large"),
        ("gap > 1e999999999999", 7, "too large"),
        ("n > 0; ls", 6, "`;` means nothing"),
    ];
    for (text, column, words) in cases {
        let error = text.parse::<Condition>().unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.column(), column, "{error}");
    }
    assert_eq!(
        "n > gpa".parse::<Condition>().unwrap_err().to_string(),
        "at column 5: there is no name `gpa`; the nearest is `gap`"
    );
    assert!("gap > 1".parse::<Quantity>().is_err());
}

#[test]
fn nesting_is_limited_but_long_sums_are_not_nested() {
    for (open, close) in [("(", ")"), ("-", ""), ("abs(", ")"), ("1^", "")] {
        let nested = |depth| open.repeat(depth) + "n" + &close.repeat(depth);
        assert!(nested(MAX_DEPTH).parse::<Quantity>().is_ok());
        let error = nested(MAX_DEPTH + 1).parse::<Quantity>().unwrap_err();
        assert!(error.to_string().contains("at most 32 deep"), "{error}");
        assert!(nested(100_000).parse::<Quantity>().is_err());
    }
    assert!(
        ("not ".repeat(MAX_DEPTH + 1) + "ipr")
            .parse::<Condition>()
            .is_err()
    );
    assert_all_hold(&[&("n + ".repeat(899) + "n == 54000")]);
}

#[test]
fn spacing_does_not_matter_and_the_text_is_one_line() {
    let quantity: Quantity = "\u{feff} -gap*max( kekule,-1 )**2\r\n- gap\u{a0}"
        .parse()
        .unwrap();
    assert_eq!(quantity.to_string(), "-gap * max(kekule, -1)^2 - gap");
    assert_eq!(quantity.invariants(), [Invariant::Gap, Invariant::Kekule]);
}

#[test]
fn any_text_is_refused_or_survives_being_written_out() {
    let words: Vec<&str> = "n gap 0 2 .5 1e9 2147483647 pi ipr Ih nmr ' ( ) ( ) , + - * / // % ^ \
                            < == and or not sqrt( log( floor( max( é"
        .split(' ')
        .collect();
    let (dual, mut random, mut accepted) = (c60(), fastrand::Rng::with_seed(15), 0);
    let mut graph = Invariants::of_dual(&dual).unwrap();
    for _ in 0..50_000 {
        let parts = (0..random.usize(1..8)).map(|_| words[random.usize(..words.len())]);
        if let Ok(quantity) = parts.collect::<String>().parse::<Quantity>() {
            let again: Quantity = quantity.to_string().parse().unwrap();
            assert_eq!(quantity.value(&mut graph), again.value(&mut graph));
            accepted += 1;
        }
    }
    assert!(accepted > 1000, "{accepted}");
}
