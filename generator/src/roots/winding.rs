//! Builds triangulations from their triangles or their spirals.

use std::collections::VecDeque;

use fullerite_graph::PlaneGraph;

/// The triangulation with these clockwise triangles, if they make one.
pub fn from_triangles(vertices: usize, triangles: &[[usize; 3]]) -> Option<PlaneGraph> {
    let mut corners = vec![Vec::with_capacity(6); vertices];
    for &[a, b, c] in triangles {
        for (vertex, from, to) in [(a, b, c), (b, c, a), (c, a, b)] {
            corners[vertex].push((from, to));
        }
    }
    let chain = |corners: &Vec<(usize, usize)>| -> Option<Vec<usize>> {
        let after = |&neighbour: &usize| {
            corners
                .iter()
                .find(|corner| corner.0 == neighbour)
                .map(|corner| corner.1)
        };
        let rotation: Vec<usize> = std::iter::successors(Some(corners.first()?.0), after)
            .take(corners.len())
            .collect();
        (rotation.len() == corners.len()).then_some(rotation)
    };
    let rotations: Vec<Vec<usize>> = corners.iter().map(chain).collect::<Option<_>>()?;
    PlaneGraph::from_rotations(&rotations)
        .ok()
        .filter(PlaneGraph::is_triangulation)
}

/// The triangulation that has these degrees along a spiral, if the spiral closes.
pub fn wind(degrees: &[usize]) -> Option<PlaneGraph> {
    let last = degrees.len() - 1;
    let mut edges = vec![0; degrees.len()];
    let mut triangles = Vec::new();
    let mut boundary = VecDeque::from([0, 1]);
    (edges[0], edges[1]) = (1, 1);
    for vertex in 2..last {
        let (mut front, mut back) = (boundary.pop_front()?, boundary.pop_back()?);
        triangles.push([front, back, vertex]);
        (edges[front], edges[back], edges[vertex]) = (edges[front] + 1, edges[back] + 1, 2);
        while edges[front] == degrees[front] {
            let next = boundary.pop_front()?;
            triangles.push([next, front, vertex]);
            (front, edges[next], edges[vertex]) = (next, edges[next] + 1, edges[vertex] + 1);
        }
        while edges[back] == degrees[back] {
            let next = boundary.pop_back()?;
            triangles.push([back, next, vertex]);
            (back, edges[next], edges[vertex]) = (next, edges[next] + 1, edges[vertex] + 1);
        }
        boundary.push_front(front);
        boundary.extend([back, vertex]);
    }
    let round = boundary.iter().zip(boundary.iter().cycle().skip(1));
    triangles.extend(round.map(|(&first, &second)| [second, first, last]));
    let has_degrees = |dual: &PlaneGraph| {
        dual.rotations()
            .map(<[usize]>::len)
            .eq(degrees.iter().copied())
    };
    from_triangles(degrees.len(), &triangles).filter(has_degrees)
}
