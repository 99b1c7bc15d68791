"""Sheet piles, cofferdams and dams, each as a region of confined flow."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from problems.geotech.quantities import FlowPerLength, Length, Ratio, formula
from problems.geotech.seepage.field import Field, flow_through, solve
from problems.geotech.seepage.ground import Ground, Layer
from problems.geotech.seepage.mesh import Pile, Reach, Region

# Flow dies away as exp(-πx/2T), so ends this many thicknesses away stand for endless ground.
_FAR = 5.0


@dataclass(frozen=True, slots=True)
class Seepage:
    """Flow under a structure. It is solved when first read, and once for each geometry."""

    structure: Literal["sheet_pile", "cofferdam", "dam"]
    ground: Ground
    region: Region
    """With relative permeabilities. For a cofferdam, the left half only."""
    head: Length
    """The total head lost."""
    tailwater: Length
    """The depth of water on the downstream ground."""
    width: Length
    """Of the dam's base or between the cofferdam's walls; zero for a single wall."""
    apron: Length

    @property
    def field(self) -> Field:
        return solve(self.region)

    @property
    def shape_factor(self) -> Ratio:
        """Nf / Nd of the net on the transformed section, counting both sides of a cofferdam."""
        sides = 2 if self.structure == "cofferdam" else 1
        return sides * flow_through(self.region) / self.region.ground.k

    @property
    def flow(self) -> FlowPerLength:
        """q = k′ h Nf / Nd, where k′ = √(kx kz)."""
        return self.ground.k * self.head * self.shape_factor

    @property
    def excavation(self) -> Length:
        """The depth of the downstream ground surface."""
        return self.region.reaches[-1].top

    @property
    def datum(self) -> Length:
        """The depth of the downstream water level. A point's elevation head is datum − depth."""
        return self.excavation - self.tailwater

    @property
    def headwater(self) -> Length:
        """The depth of water on the upstream ground; negative for a water table below it."""
        return self.head - self.datum

    @property
    def embedment(self) -> Length:
        """How far the downstream face of the structure goes below the downstream ground."""
        *_, before, outlet = self.region.reaches
        tips = [pile.tip for pile in self.region.piles if pile.x == outlet.left]
        return max([before.top, *tips]) - outlet.top


@formula()
def sheet_pile(
    ground: Ground,
    penetration: Length,
    head: Length,
    tailwater: Length = 0.0,
    excavation: Length = 0.0,
    apron: Length = 0.0,
) -> Seepage:
    """One impermeable wall at x = 0, with its tip `penetration` below the upstream ground.

    The downstream ground is `excavation` lower and has `tailwater` standing on it. The upstream
    water level is `head` higher than the downstream one. If that is below the ground, it is a water
    table that recharge keeps level. An impermeable `apron`, such as the lined bank of a canal,
    covers that length of ground upstream of the wall.
    """
    return _walled("sheet_pile", ground, 0.0, penetration, head, tailwater, excavation, apron)


@formula()
def cofferdam(
    ground: Ground,
    width: Length,
    penetration: Length,
    head: Length,
    tailwater: Length = 0.0,
    excavation: Length = 0.0,
) -> Seepage:
    """Two long walls at x = 0 and x = `width`, with water entering from both sides.

    The other lengths are those of `sheet_pile`, with the inside as downstream.
    """
    _positive(width=width)
    return _walled("cofferdam", ground, width, penetration, head, tailwater, excavation, 0.0)


@formula()
def dam(
    ground: Ground,
    width: Length,
    head: Length,
    tailwater: Length = 0.0,
    embedment: Length = 0.0,
    cutoff: Length = 0.0,
    cutoff_at: Length = 0.0,
    toe_cutoff: Length = 0.0,
    apron: Length = 0.0,
) -> Seepage:
    """An impermeable dam or weir from x = 0 to `width`, founded `embedment` below level ground.

    A sheet pile goes `cutoff` below the base at x = `cutoff_at`, and another goes `toe_cutoff`
    below it at the toe. An impermeable `apron` covers that length of the upstream ground.
    """
    _positive(width=width, head=head)
    _not_negative(tailwater=tailwater, embedment=embedment, apron=apron)
    _not_negative(cutoff=cutoff, toe_cutoff=toe_cutoff)
    width, cutoff_at, base = _snap(width), _snap(cutoff_at), _snap(embedment)
    if not 0 <= cutoff_at <= width:
        raise ValueError("The cut-off must be under the dam: cutoff_at is from 0 to the width.")
    tips: dict[float, float] = {}
    for x, length in ((cutoff_at, cutoff), (width, toe_cutoff)):
        if (tip := _snap(embedment + length)) > base:
            tips[x] = max(tip, tips.get(x, 0.0))
    relative = _relative(ground)
    if max([base, *tips.values()]) >= relative.thickness:
        raise ValueError("The dam or its cut-off reaches the impermeable base, so nothing flows.")
    reaches = (
        *_upstream(relative, 0.0, apron),
        *(Reach(left, right, base, None) for left, right in pairwise(sorted({0.0, width, *tips}))),
        Reach(width, width + _far(relative), 0.0, 0.0),
    )
    region = Region(relative, reaches, tuple(Pile(*pile) for pile in sorted(tips.items())))
    return Seepage("dam", ground, region, head, tailwater, width, apron)


def _walled(
    structure: Literal["sheet_pile", "cofferdam"],
    ground: Ground,
    width: float,
    penetration: float,
    head: float,
    tailwater: float,
    excavation: float,
    apron: float,
) -> Seepage:
    _positive(penetration=penetration, head=head)
    _not_negative(tailwater=tailwater, excavation=excavation, apron=apron)
    relative, tip, floor = _relative(ground), _snap(penetration), _snap(excavation)
    if tip >= relative.thickness:
        raise ValueError("The piling reaches the impermeable base, so nothing flows.")
    if tip <= floor:
        raise ValueError("The piling must go below the floor of the excavation.")
    water_table = _snap(max(0.0, excavation - tailwater - head))
    if water_table > 0 and apron > 0:
        raise ValueError("With an apron, the upstream water must be at or above the ground.")
    outlet = Reach(0.0, _snap(width) / 2 if width else _far(relative, water_table), floor, 0.0)
    region = Region(relative, (*_upstream(relative, water_table, apron), outlet), (Pile(0.0, tip),))
    return Seepage(structure, ground, region, head, tailwater, _snap(width), apron)


def _upstream(ground: Ground, top: float, apron: float) -> list[Reach]:
    edge = 0.0 - _snap(apron)
    inlet = Reach(edge - _far(ground, top), edge, top, 1.0)
    return [inlet, Reach(edge, 0.0, top, None)] if edge else [inlet]


def _far(ground: Ground, top: float = 0.0) -> float:
    return _FAR * (ground.thickness - top) / ground.scale


def _relative(ground: Ground) -> Ground:
    """The same ground with its top layer's kx as 1, so that one solution serves any k."""
    unit = ground.layers[0].kx
    return Ground(
        tuple(
            Layer(_snap(top), _snap(bottom), float(f"{kx / unit:.10g}"), float(f"{kz / unit:.10g}"))
            for top, bottom, kx, kz in ground.layers
        )
    )


def _snap(length: float) -> float:
    # Levels that differ only by binary rounding must fall on one line of the mesh.
    return round(float(length), 7)


def _positive(**lengths: float) -> None:
    for name, length in lengths.items():
        if not 0 < _snap(length) < math.inf:
            raise ValueError(f"The {name} must be greater than zero.")


def _not_negative(**lengths: float) -> None:
    for name, length in lengths.items():
        if not 0 <= _snap(length) < math.inf:
            raise ValueError(f"The {name} must be zero or more.")
