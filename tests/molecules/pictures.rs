//! `draw --view 3d`.

use super::*;

/// The elements of a class.
fn elements<'a>(svg: &'a str, class: &str) -> Vec<&'a str> {
    let has_class = |line: &&str| {
        line.split('"')
            .nth(1)
            .is_some_and(|c| c.split(' ').any(|c| c == class))
    };
    svg.lines().filter(has_class).collect()
}

/// The lengths of the straight pieces of a class.
fn lengths(svg: &str, class: &str) -> Vec<f64> {
    let paths = elements(svg, class)
        .into_iter()
        .map(|line| line.rsplit('"').nth(1).unwrap());
    let length = |piece: &str| {
        let at = Vec::from_iter(piece.split([' ', ',']).map(|n| n.parse::<f64>().unwrap()));
        (at[0] - at[2]).hypot(at[1] - at[3])
    };
    paths
        .flat_map(|path| path.split('M').skip(1))
        .map(length)
        .collect()
}

#[test]
fn an_illegible_diagram_points_to_the_projection() {
    assert!(
        pipe("draw -", tube(200))
            .exits(0)
            .stderr
            .contains("--view 3d")
    );
    for legible in [&tube(100), C380] {
        assert_eq!(pipe("draw -", legible).exits(0).stderr, "");
    }
    let finished = pipe("draw - --view 3d", tube(200)).exits(0);
    assert_eq!(finished.stderr, "");
    let edges = lengths(finished.text(), "edges");
    assert_eq!(edges.len(), 300);
    // A bond is about 43 units long, and only those that point at the viewer look short.
    assert!(edges.iter().filter(|&&length| length > 20.0).count() > 250);
    assert_eq!(elements(finished.text(), "pentagon").len(), 12);
}

#[test]
fn a_projection_has_the_overlays_of_a_diagram() {
    let svg = output("draw - --view 3d --cycle --spiral --labels", C60);
    assert_eq!(lengths(&svg, "cycle").len(), 60);
    assert_eq!(lengths(&svg, "spiral").len(), 2 * 31);
    assert_eq!(
        ["start", "end", "stuck"].map(|class| elements(&svg, class).len()),
        [1, 1, 0]
    );
    assert_eq!(
        svg.matches("<text").count(),
        16,
        "half of the faces are in front"
    );
}

#[test]
fn a_stuck_spiral_is_turned_to_the_viewer() {
    let svg = output("draw - --view 3d --pentagon-spiral", C380);
    let (_, front) = svg.split_once("class=\"front\"").unwrap();
    assert_eq!(elements(front, "stuck").len(), 1);
    assert_eq!(elements(&svg, "unreached").len(), 20);
    refuse("draw - --view 3d", "C~", "not a fullerene");
}
