"""Cages, their files and their conversions."""

import copy
import doctest
import logging
import multiprocessing
import pickle
import random
import sys
from xml.etree import ElementTree

import networkx
import pytest

import fullerite


def relabelled(cage, arrange):
    labels = random.Random(15).sample(range(cage.n), cage.n)
    lists = dict(zip(labels, cage.neighbours, strict=True))
    return fullerite.Cage([arrange([labels[v] for v in lists[u]]) for u in range(cage.n)])


def test_the_example_in_the_docstring():
    assert doctest.testmod(fullerite) == (0, 4)


def test_buckminsterfullerene(c60):
    assert c60.name == "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene"
    assert (c60.n, c60.point_group, c60.group_order, c60.nmr) == (60, "Ih", 120, "1x60")
    assert (c60.ipr, c60.pentagon_adjacencies, c60.pentagon_distance) == (True, 0, 2)
    assert c60.pentagon_indices == (1, 7, 9, 11, 13, 15, 18, 20, 22, 24, 26, 32)
    assert (c60.kekule, c60.wiener, c60.diameter, c60.radius) == (12500, 8340, 9, 9)
    assert (c60.hamiltonian_cycles, c60.clar, c60.fries, c60.independence) == (1090, 8, 20, 24)
    assert (round(c60.gap, 4), round(c60.pi_energy, 2)) == (0.7566, 93.16)
    assert (type(c60.kekule), type(c60.hexagon_strain)) == (int, float)
    assert sorted(map(len, c60.faces)) == [5] * 12 + [6] * 20


def test_counts_outgrow_machine_integers():
    tube = fullerite.isomer("1 2 3 4 5 6 702 703 704 705 706 707", n=1410)
    assert tube.hamiltonian_cycles == 5 * 2**140


def test_cages_are_equal_just_when_isomorphic():
    cages = list(fullerite.generate(40))
    assert len(set(cages)) == 40
    for arrange in (list, lambda ring: ring[::-1], sorted):
        assert [relabelled(cage, arrange) for cage in cages] == cages
        assert {relabelled(cage, arrange) for cage in cages} == set(cages)
    assert cages[0] != cages[1]
    assert cages[0] != cages[0].name


def test_pickles_and_names_give_the_cage_back():
    for cage in [*fullerite.generate(32), *fullerite.generate(260, group="I")]:
        assert pickle.loads(pickle.dumps(cage)).neighbours == cage.neighbours
        assert copy.deepcopy(cage) == fullerite.isomer(cage.name) == cage
        assert repr(cage) == f"fullerite.isomer({cage.name!r})"


def test_a_forked_process_can_generate_too():
    assert fullerite.count(40) == 40
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(fullerite.count, [40, 60]).get(60) == [40, 1812]


@pytest.mark.parametrize(
    ("lists", "message"),
    [
        ([[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]], "not a fullerene"),
        ([[1, 2], [0, 2], [0, 1]], "not cubic"),
        ([[7]], "does not exist"),
        ([], "no edges"),
    ],
)
def test_other_graphs_are_refused(lists, message):
    with pytest.raises(ValueError, match=message):
        fullerite.Cage(lists)


def test_labels_count_ipr_isomers_unless_told_otherwise(caplog):
    with caplog.at_level(logging.INFO, "fullerite"):
        assert fullerite.isomer("C80:7") == fullerite.isomer("C80:31924")
    assert "IPR" in caplog.text
    assert not fullerite.isomer("C80:7", numbering="all").ipr
    with pytest.raises(ValueError, match="the possible values are all, ipr"):
        fullerite.isomer("C80:7", numbering="atlas")


def test_molecules_are_read_back_with_their_atom_numbers(tmp_path):
    cages = list(fullerite.generate(30))
    for suffix, write in [("xyz", fullerite.Cage.to_xyz), ("sdf", fullerite.Cage.to_sdf)]:
        path = tmp_path / f"cages.{suffix}"
        path.write_text("".join(map(write, cages)))
        read = list(fullerite.read(path))
        assert [set(cage.edges) for cage in read] == [set(cage.edges) for cage in cages]


def test_errors_have_the_messages_of_the_command_line(run, tmp_path, c60):
    with pytest.raises(FileNotFoundError) as error:
        fullerite.read(tmp_path / "absent")
    assert run("fullerite", "inspect", tmp_path / "absent").stderr.decode() == (
        f"error: {error.value}\n"
    )
    path = tmp_path / "names.txt"
    path.write_text(f"{c60.name}\nC60 1 2 3\n")
    cages = fullerite.read(path)
    assert next(cages) == c60
    with pytest.raises(ValueError, match="record 2") as error:
        next(cages)
    assert run("fullerite", "inspect", path).stderr.decode() == f"error: {error.value}\n"
    assert list(cages) == []


def test_a_notebook_gets_a_picture(c60):
    picture = ElementTree.fromstring(c60._repr_svg_())
    assert picture.tag == "{http://www.w3.org/2000/svg}svg"
    assert c60.name in "".join(picture.itertext())


def test_networkx_gets_the_graph(c60):
    graph = c60.to_networkx()
    assert list(graph) == list(range(60))
    assert [set(graph[v]) for v in graph] == [set(ring) for ring in c60.neighbours]
    assert networkx.is_planar(graph)


def test_ase_gets_a_cage_with_bonds_of_the_right_length(c60):
    atoms = c60.to_ase()
    assert atoms.get_chemical_formula() == "C60"
    assert atoms.positions.tolist() == [list(place) for place in c60.coordinates()]
    assert all(1.35 < atoms.get_distance(a, b) < 1.5 for a, b in c60.edges)


def test_sage_keeps_the_embedding_of_a_chiral_cage():
    cage = next(fullerite.generate(40, group="C1"))
    graph = cage.to_sage()
    assert graph.get_embedding() == dict(enumerate(map(list, cage.neighbours)))
    faces = {frozenset(u for u, _ in face) for face in graph.faces()}
    assert faces == set(map(frozenset, cage.faces))


def test_a_missing_package_is_named(c60, monkeypatch):
    monkeypatch.setitem(sys.modules, "ase", None)
    with pytest.raises(ModuleNotFoundError, match="pip install ase"):
        c60.to_ase()
