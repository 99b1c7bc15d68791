"""Total head and stream function in a region, by finite volumes.

Darcy's law and continuity give ∂/∂x(kx ∂h/∂x) + ∂/∂z(kz ∂h/∂z) = 0. Each cell balances the flows
through its four faces, and neighbouring half-cells conduct in series, so flow is conserved exactly
across layer boundaries. The soil is saturated, and soil and water are incompressible.
"""

from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from problems.geotech.quantities import Array
from problems.geotech.seepage.mesh import Reach, Region, mesh

# LAPACK hands wider bands to threads, which on a busy machine take ten times as long.
_WIDEST_BAND = 64


class Panel(NamedTuple):
    """Values on a grid that covers the soil under one reach, indexed by x and then by depth."""

    x: Array
    depth: Array
    values: Array

    def column(self, x: float) -> Array:
        return _between(x, self.x, self.values)

    def row(self, depth: float) -> Array:
        return _between(depth, self.depth, self.values.T)


class Field:
    """The solution for a unit loss of head, in the units of the region's permeabilities."""

    def __init__(self, region: Region, growth: float = 0.38) -> None:
        self.region = region
        self._x, self._z = mesh(region, growth)
        layers = region.ground.layers
        which = np.searchsorted([layer.bottom for layer in layers], self._z.centres)
        self._kx = np.array([layer.kx for layer in layers])[which]
        self._kz = np.array([layer.kz for layer in layers])[which]
        across, down, surface, supply = self._conductances()
        self._head = _balance(across, down, surface, supply)
        self.flow = float(((surface - supply) * self._head).sum())

    @cached_property
    def heads(self) -> tuple[Panel, ...]:
        """Head under each reach, from 1 to 0. Panels are apart because head jumps at a pile."""
        x, head = self._x, self._head
        share = ((x.faces[1:-1] - x.centres[:-1]) / np.diff(x.centres))[:, None]
        on_face = head[:-1] + share * np.diff(head, axis=0)
        is_open = self._conductances()[0] > 0
        on_left = np.vstack([head[:1], np.where(is_open, on_face, head[1:])])
        on_right = np.vstack([np.where(is_open, on_face, head[:-1]), head[-1:]])
        panels = []
        for reach in self.region.reaches:
            first, last, top = self._cells(reach)
            values = np.vstack([on_left[first], head[first:last], on_right[last - 1]])[:, top:]
            across = np.r_[reach.left, x.centres[first:last], reach.right]
            panels.append(Panel(across, *self._to_boundaries(values, reach, top)))
        return tuple(panels)

    @cached_property
    def streams(self) -> tuple[Panel, ...]:
        """The share of the flow that passes above each point: 0 on the structure, 1 on the base."""
        through = -self._conductances()[0] * np.diff(self._head, axis=0)
        below = np.zeros((len(self._x.faces), len(self._z.faces)))
        below[1:-1, :-1] = np.cumsum(through[:, ::-1], axis=1)[:, ::-1]
        above = 1 - below / self.flow
        cells = (self._cells(reach) for reach in self.region.reaches)
        return tuple(
            Panel(
                self._x.faces[first : last + 1], self._z.faces[top:], above[first : last + 1, top:]
            )
            for first, last, top in cells
        )

    def _cells(self, reach: Reach) -> tuple[int, int, int]:
        return self._x.face_at(reach.left), self._x.face_at(reach.right), self._z.face_at(reach.top)

    def _half_resistances(self) -> tuple[Array, Array]:
        """From each cell's centre to its upper face and to its lower face, for unit width."""
        z = self._z
        return (z.centres - z.faces[:-1]) / self._kz, (z.faces[1:] - z.centres) / self._kz

    def _conductances(self) -> tuple[Array, Array, Array, Array]:
        """Between columns, between rows, to open water, and to the upstream water alone."""
        x, z = self._x, self._z
        widths = np.diff(x.faces)
        upper, lower = self._half_resistances()
        soil = np.zeros(shape := (len(x.centres), len(z.centres)), dtype=bool)
        surface, supply = np.zeros(shape), np.zeros(shape)
        for reach in self.region.reaches:
            first, last, top = self._cells(reach)
            soil[first:last, top:] = True
            if reach.head is not None:
                surface[first:last, top] = widths[first:last] / upper[top]
                supply[first:last, top] = reach.head * surface[first:last, top]
        across = np.outer(1 / np.diff(x.centres), self._kx * np.diff(z.faces))
        across *= soil[:-1] & soil[1:]
        for pile in self.region.piles:
            across[x.face_at(pile.x) - 1, : z.face_at(pile.tip)] = 0
        down = np.outer(widths, 1 / (lower[:-1] + upper[1:])) * soil[:, :-1]
        return across, down, surface, supply

    def _to_boundaries(self, values: Array, reach: Reach, top: int) -> tuple[Array, Array]:
        """Add rows for the surface, the base and each layer boundary, where the head kinks."""
        z = self._z
        upper, lower = (half[top:] for half in self._half_resistances())
        kinks = np.flatnonzero(np.diff(self._kz[top:]))
        share = lower[kinks] / (lower[kinks] + upper[kinks + 1])
        at_kinks = values[:, kinks] * (1 - share) + values[:, kinks + 1] * share
        surface = values[:, 0] if reach.head is None else np.full(len(values), reach.head)
        depths = np.insert(z.centres[top:], kinks + 1, z.faces[top + kinks + 1])
        return (
            np.r_[reach.top, depths, z.faces[-1]],
            np.column_stack([surface, np.insert(values, kinks + 1, at_kinks, 1), values[:, -1]]),
        )


@lru_cache(maxsize=256)
def solve(region: Region) -> Field:
    return Field(region)


@lru_cache(maxsize=4096)
def flow_through(region: Region) -> float:
    """Marking often needs no more of a field than this, and a class has more than can be kept."""
    return solve(region).flow


def _balance(across: Array, down: Array, surface: Array, supply: Array) -> Array:
    """The heads at which no cell gains or loses water, by banded Cholesky factorisation."""
    from scipy.linalg import solveh_banded

    columns, rows = surface.shape
    if rows > columns:
        return _balance(down.T, across.T, surface.T, supply.T).T
    diagonal = surface.copy()
    diagonal[:-1] += across
    diagonal[1:] += across
    diagonal[:, :-1] += down
    diagonal[:, 1:] += down
    diagonal[diagonal == 0] = 1  # Cells outside the soil.
    if rows > _WIDEST_BAND:
        return _balance_sparse(across, down, diagonal, supply)
    bands = np.zeros((columns, rows, rows + 1))
    bands[:, :, 0] = diagonal
    bands[:, :-1, 1] = -down
    bands[:-1, :, rows] = -across
    head = solveh_banded(
        bands.reshape(-1, rows + 1).T,
        supply.ravel(),
        overwrite_ab=True,
        lower=True,
        check_finite=False,
    )
    return np.asarray(head, dtype=np.float64).reshape(columns, rows)


def _balance_sparse(across: Array, down: Array, diagonal: Array, supply: Array) -> Array:
    from scipy.sparse import diags_array
    from scipy.sparse.linalg import splu

    rows = diagonal.shape[1]
    near, far = -np.pad(down, ((0, 0), (0, 1))).ravel()[:-1], -across.ravel()
    bands: list[Any] = [far, near, diagonal.ravel(), near, far]
    matrix = diags_array(bands, offsets=[-rows, -1, 0, 1, rows]).tocsc()
    factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, panel_size=2)
    return np.asarray(factors.solve(supply.ravel()), dtype=np.float64).reshape(diagonal.shape)


def _between(position: float, positions: Array, rows: Array) -> Array:
    after = int(np.clip(np.searchsorted(positions, position), 1, len(positions) - 1))
    share = (position - positions[after - 1]) / (positions[after] - positions[after - 1])
    blend: Array = rows[after - 1] + min(max(share, 0.0), 1.0) * (rows[after] - rows[after - 1])
    return blend
