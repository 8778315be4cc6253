use super::{C60, C100, C380, CUBE};
use crate::support::{Finished, fullerite, run_with_input};

type Point = [f64; 2];

fn draw(input: &[u8], options: &[&str]) -> Finished {
    run_with_input(fullerite(&[&["draw", "-"], options].concat()), input)
}

fn count(svg: &str, class: &str) -> usize {
    svg.matches(&format!("class=\"{class}\"")).count()
}

/// The points of the first element of `class`, which are in its last attribute.
fn points(svg: &str, class: &str) -> Vec<Point> {
    let line = svg.lines().find(|line| count(line, class) == 1).unwrap();
    let list = line.rsplit('"').nth(1).unwrap().split([' ', ',', 'M']);
    let numbers: Vec<f64> = list.filter_map(|number| number.parse().ok()).collect();
    numbers.as_chunks().0.to_vec()
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn crosses([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let side = |p: Point, q: Point, r: Point| {
        (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])
    };
    side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
}

fn assert_no_crossing(segments: &[[Point; 2]]) {
    for (index, &segment) in segments.iter().enumerate() {
        assert!(!segments[..index].iter().any(|&s| crosses(segment, s)));
    }
}

#[test]
fn c380_is_legible_and_shows_where_it_is_stuck() {
    let finished = draw(C380.as_bytes(), &["--spiral"]).exits(0);
    let svg = finished.text();
    let ends = points(svg, "edges");
    let edges = ends.as_chunks().0;
    assert_eq!(edges.len(), 570);
    assert_no_crossing(edges);
    // The picture is 1,000 units wide.
    for (index, &end) in ends.iter().enumerate() {
        let is_clear = |&other: &Point| other == end || distance(other, end) > 5.0;
        assert!(ends[..index].iter().all(is_clear));
    }
    let route = points(svg, "spiral");
    assert_no_crossing(&Vec::from_iter(route.windows(2).map(|p| [p[0], p[1]])));
    let marks = ["pentagon", "stuck", "unreached"].map(|class| count(svg, class));
    assert_eq!(marks, [12, 1, 6]);
    assert!(finished.stderr.contains("186 of 192 faces"));
    assert!(svg.contains(&format!("<title>{C380}</title>")));
}

#[test]
fn c100_is_stuck_only_from_pentagons() {
    for (option, stuck) in [("--spiral", 0), ("--pentagon-spiral", 1)] {
        let finished = draw(C100.as_bytes(), &[option, "--labels"]).exits(0);
        let svg = finished.text();
        assert_eq!(count(svg, "stuck"), stuck);
        assert_eq!(svg.matches("<text").count() + count(svg, "unreached"), 52);
    }
}

#[test]
fn the_cycle_follows_edges_through_every_vertex() {
    for (input, order) in [(C60.as_bytes(), 60), (CUBE, 8)] {
        let finished = draw(input, &["--cycle"]).exits(0);
        let (cycle, ends) = (
            points(finished.text(), "cycle"),
            points(finished.text(), "edges"),
        );
        assert_eq!(cycle.len(), order);
        for (place, &from) in cycle.iter().enumerate() {
            let to = cycle[(place + 1) % order];
            assert!(!cycle[..place].contains(&from));
            assert!(ends.chunks(2).any(|e| e == [from, to] || e == [to, from]));
        }
    }
}

#[test]
fn a_spiral_passes_any_outer_face_without_crossing_itself() {
    let c24 = b"C24 2 3 4 5 6 7 8 9 10 11 12 13";
    for face in 1..=14 {
        let finished = draw(c24, &["--spiral", "--outer-face", &face.to_string()]).exits(0);
        let route = points(finished.text(), "spiral");
        assert_no_crossing(&Vec::from_iter(route.windows(2).map(|p| [p[0], p[1]])));
        assert_eq!(count(finished.text(), "pentagon"), 12);
    }
}

#[test]
fn out_writes_the_same_picture_and_errors_leave_it_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a cube.svg");
    let out = ["--out", path.to_str().unwrap()];
    assert!(draw(CUBE, &out).exits(0).stdout.is_empty());
    for (options, cause) in [
        (&["--spiral"][..], "not a fullerene"),
        (&["--outer-face", "7"], "between 1 and 6"),
        (&["--index", "2"], "no record 2"),
    ] {
        let finished = draw(CUBE, &[&out, options].concat()).exits(2);
        assert!(finished.stderr.contains(cause), "{}", finished.stderr);
    }
    assert_eq!(std::fs::read(&path).unwrap(), draw(CUBE, &[]).stdout);
    let unwritable = draw(CUBE, &["--out", folder.path().to_str().unwrap()]).exits(2);
    assert!(unwritable.stderr.contains("cannot write"));
}

#[test]
fn the_input_is_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cube.planar");
    std::fs::write(&path, CUBE).unwrap();
    let file = path.to_str().unwrap();
    run_with_input(fullerite(&["draw", file, "--out", file]), &[]).exits(2);
    assert_eq!(std::fs::read(&path).unwrap(), CUBE);
}

#[test]
fn a_tube_is_legible() {
    let finished = draw(b"C100 1 2 3 4 5 6 47 48 49 50 51 52", &[]).exits(0);
    let ends = points(finished.text(), "edges");
    assert_no_crossing(ends.as_chunks().0);
    assert!(ends.chunks(2).all(|edge| distance(edge[0], edge[1]) > 5.0));
}
