"""Invariants against networkx, numpy and plain enumeration, on random isomers."""

import random
import statistics
from itertools import combinations

import networkx
import numpy
import pytest

import fullerite


def sample(count, n, **filters):
    return random.Random(n).sample(list(fullerite.generate(n, threads=1, **filters)), count)


SMALL = sample(8, 36) + sample(8, 44) + sample(4, 50)
CAGES = [
    *SMALL,
    *sample(10, 78),
    *sample(10, 110, ipr=True),
    *sample(3, 130, ipr=True),
    *fullerite.generate(range(240, 270), group=["T", "Td", "I", "Ih"]),
]


def perfect_matchings(cage):
    neighbours = cage.neighbours

    def extend(free, bonds):
        if not free:
            yield bonds
            return
        atom = min(free, key=lambda v: len(free.intersection(neighbours[v])))
        for other in free.intersection(neighbours[atom]):
            yield from extend(free - {atom, other}, [*bonds, {atom, other}])

    return extend(set(range(cage.n)), [])


def most_independent(graph):
    return networkx.max_weight_clique(networkx.complement(graph), weight=None)[1]


def touching(faces):
    graph = networkx.empty_graph(faces)
    graph.add_edges_from((a, b) for a, b in combinations(faces, 2) if a & b)
    return graph


@pytest.mark.parametrize("cage", CAGES, ids=repr)
def test_distances(cage):
    graph = cage.to_networkx()
    eccentricities = networkx.eccentricity(graph).values()
    assert (cage.radius, cage.diameter) == (min(eccentricities), max(eccentricities))
    assert cage.wiener == networkx.wiener_index(graph)


@pytest.mark.parametrize("cage", CAGES, ids=repr)
def test_faces(cage):
    dual = touching([frozenset(face) for face in cage.faces])
    pairs = combinations([face for face in dual if len(face) == 5], 2)
    assert cage.pentagon_distance == min(networkx.shortest_path_length(dual, *p) for p in pairs)
    indices = [sum(len(other) == 6 for other in dual[face]) for face in dual if len(face) == 6]
    assert cage.hexagon_strain == pytest.approx(statistics.pstdev(indices), abs=1e-9)


@pytest.mark.parametrize("cage", CAGES, ids=repr)
def test_levels(cage):
    levels = numpy.linalg.eigvalsh(networkx.to_numpy_array(cage.to_networkx()))[::-1]
    homo, lumo = levels[cage.n // 2 - 1 : cage.n // 2 + 1]
    expected = (homo, lumo, homo - lumo, 2 * levels[: cage.n // 2].sum())
    assert (cage.homo, cage.lumo, cage.gap, cage.pi_energy) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("cage", SMALL, ids=repr)
def test_matchings_and_independent_sets(cage):
    hexagons = [frozenset(face) for face in cage.faces if len(face) == 6]
    matchings = list(perfect_matchings(cage))
    alternating = {
        tuple(face for face in hexagons if sum(bond <= face for bond in bonds) == 3)
        for bonds in matchings
    }
    assert cage.kekule == len(matchings)
    assert cage.fries == max(map(len, alternating))
    assert cage.clar == max(most_independent(touching(faces)) for faces in alternating)
    assert cage.independence == most_independent(cage.to_networkx())
