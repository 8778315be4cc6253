"""RDKit and ASE read Fullerite's molecules, and Fullerite reads what they write."""

import io
import json
import subprocess
import sys

import ase.io
from rdkit import Chem
from rdkit.Chem import rdDetermineBonds

Bonds = set[tuple[int, int]]

# Too large for V2000.
GIANT = "Ih-[1,82,88,94,100,106,262,268,274,280,286,362]-C720-fullerene"
C60 = "Ih-[1,7,9,11,13,15,18,20,22,24,26,32]-C60-fullerene"


def fullerite(arguments: str, text: str = "") -> str:
    command = [sys.argv[1], *arguments.split()]
    return subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout


def names_in(text: str) -> list[str]:
    return fullerite("convert --format spiral", text).splitlines()


def bonds_in(molecule: Chem.Mol) -> Bonds:
    ends = ((bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()) for bond in molecule.GetBonds())
    return {(min(pair), max(pair)) for pair in ends}


def check_rdkit(names: list[str], sdf: str, graphs: list[Bonds]) -> None:
    molecules = list(Chem.ForwardSDMolSupplier(io.BytesIO(sdf.encode())))
    for molecule, name, bonds in zip(molecules, names, graphs, strict=True):
        assert molecule.GetProp("_Name") == name
        assert bonds_in(molecule) == bonds
        assert molecule.GetConformer().Is3D()
        # An atom without a double bond would get a hydrogen.
        assert not any(atom.GetTotalNumHs() for atom in molecule.GetAtoms())
    # RDKit makes the bonds aromatic as it reads, and cannot always undo that for a large cage.
    for write, end in [(Chem.MolToV3KMolBlock, ""), (Chem.MolToMolBlock, "$$$$\n")]:
        assert names_in("".join(write(m, kekulize=False) + end for m in molecules)) == names
    assert names_in("\n".join(Chem.MolToSmiles(m, canonical=False) for m in molecules)) == names


def check_rdkit_xyz(bonds: Bonds) -> None:
    molecule = Chem.MolFromXYZBlock(fullerite("convert --format xyz", C60))
    rdDetermineBonds.DetermineConnectivity(molecule)
    assert bonds_in(molecule) == bonds


def check_ase(names: list[str], xyz: str, graphs: list[Bonds]) -> None:
    frames = ase.io.read(io.StringIO(xyz), index=":", format="extxyz")
    for atoms, bonds in zip(frames, graphs, strict=True):
        assert set(atoms.get_chemical_symbols()) == {"C"}
        assert abs(atoms.get_center_of_mass()).max() < 1e-3
        near = zip(*(atoms.get_all_distances() < 1.7).nonzero(), strict=True)
        assert {(a, b) for a, b in near if a < b} == bonds
    written = io.StringIO()
    ase.io.write(written, frames, format="extxyz")
    assert names_in(written.getvalue()) == names
    assert len(ase.io.read(io.StringIO(fullerite("convert --format sdf", C60)), format="sdf")) == 60


def main() -> None:
    names = [C60, GIANT, *fullerite("generate --max 40 --format spiral").splitlines()]
    xyz, sdf, lists = (
        fullerite(f"convert --format {kind}", "\n".join(names))
        for kind in ["xyz", "sdf", "adjacency"]
    )
    graphs = [
        {(a, b) for a, ring in enumerate(json.loads(line)) for b in ring if a < b}
        for line in lists.splitlines()
    ]
    check_rdkit(names, sdf, graphs)
    check_rdkit_xyz(graphs[0])
    check_ase(names, xyz, graphs)
    print(f"RDKit and ASE agree on {len(names)} cages.")


if __name__ == "__main__":
    main()
