"""Generate fullerenes, read them from files, and compute their invariants and coordinates.

>>> import fullerite
>>> fullerite.count(60)
1812
>>> [cage.kekule for cage in fullerite.generate(60, ipr=True)]
[12500]
>>> fullerite.isomer("C80:7").point_group
'Ih'
"""

from ._native import Cage, Cages, __version__, count, generate, isomer, read

__all__ = ["Cage", "Cages", "__version__", "count", "generate", "isomer", "read"]
