"""Times one task, and prints its seconds and its number of graphs. Setting up is not timed."""

import sys
import time

import networkx
import numpy

import fullerite


def time_iteration(n: int) -> tuple[float, int]:
    count, start = 0, time.perf_counter()
    for _ in fullerite.generate(n, threads=1):
        count += 1
    return time.perf_counter() - start, count


def time_peer(invariant: str, path: str) -> tuple[float, int]:
    graphs = networkx.read_graph6(path)
    if invariant in ("kekule", "gap"):
        graphs = [networkx.to_numpy_array(graph) for graph in graphs]
    if invariant == "kekule":
        # Any orientation costs as much as Kasteleyn's, and numpy is spared finding that.
        graphs = [numpy.triu(matrix) - numpy.tril(matrix) for matrix in graphs]
    function = {
        "wiener": networkx.wiener_index,
        "diameter": networkx.diameter,
        "kekule": numpy.linalg.det,
        "gap": numpy.linalg.eigvalsh,
    }[invariant]
    start = time.perf_counter()
    for graph in graphs:
        function(graph)
    return time.perf_counter() - start, len(graphs)


if __name__ == "__main__":
    task, subject = sys.argv[1:]
    print(*(time_iteration(int(subject)) if task == "iterate" else time_peer(task, subject)))
