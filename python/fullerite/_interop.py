"""Conversions for the optional packages, each of which is imported only when it is needed."""

from importlib import import_module
from types import ModuleType

from ._native import Cage


def require(module: str, package: str) -> ModuleType:
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        message = f"this needs {module}: pip install {package}"
        raise ModuleNotFoundError(message, name=error.name) from error


def to_networkx(cage: Cage) -> object:
    graph = require("networkx", "networkx").Graph(name=cage.name)
    graph.add_nodes_from(range(cage.n))
    graph.add_edges_from(cage.edges)
    return graph


def to_ase(cage: Cage) -> object:
    ase = require("ase", "ase")
    return ase.Atoms(f"C{cage.n}", positions=cage.coordinates(), info={"name": cage.name})


def to_sage(cage: Cage) -> object:
    # Sage's modules import each other in cycles, so they must be entered through an `all` module.
    try:
        sage = import_module("sage.all")
    except ModuleNotFoundError:
        sage = require("passagemath_graphs", "passagemath-graphs")
    graph = sage.Graph([range(cage.n), cage.edges], format="vertices_and_edges", name=cage.name)
    graph.set_embedding({vertex: list(ring) for vertex, ring in enumerate(cage.neighbours)})
    return graph
