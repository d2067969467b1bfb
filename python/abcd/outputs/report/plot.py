"""A chart with two linear axes, as inline SVG. A charting library takes longer to import than the report to write."""

import math
from collections.abc import Callable, Iterable, Mapping
from xml.etree.ElementTree import Element, SubElement, tostring

Point = tuple[float, float]
Range = tuple[float, float]

# It is narrow, so that its text is still legible on a phone.
WIDTH, HEIGHT = 420, 240
LEFT, RIGHT, TOP, BOTTOM = 64, WIDTH - 28, 20, HEIGHT - 44
INK = "#1c2430"


def round_ticks(span: Range, label: Callable[[float], str], finest: float = 0) -> dict[float, str]:
    """Up to seven ticks, a step of 1, 2 or 5 times a power of ten apart."""
    low, high = span
    wanted = max((high - low) / 6, finest)
    power = 10.0 ** math.floor(math.log10(wanted))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= wanted)
    counts = range(math.ceil(round(low / step, 6)), math.floor(round(high / step, 6)) + 1)
    return {count * step: label(count * step) for count in counts}


class Plot:
    """Places are given in the data's own units. The y range runs from the bottom to the top."""

    def __init__(self, x: Range, y: Range) -> None:
        self.x, self.y = x, y
        # Each entry is a sign, its colour and its meaning. The page sets them, so that they can wrap.
        self.legend: list[tuple[str, str, str]] = []
        self.root = Element("svg", {"viewBox": f"0 0 {WIDTH} {HEIGHT}", "font-size": "12", "fill": INK})
        # An inner svg cuts off whatever leaves the axes.
        box = {"x": LEFT, "y": TOP, "width": RIGHT - LEFT, "height": BOTTOM - TOP}
        self.inside = add(self.root, "svg", **box, viewBox=" ".join(map(str, box.values())))

    def at(self, x: float, y: float) -> Point:
        across = (float(x) - self.x[0]) / (self.x[1] - self.x[0])
        up = (float(y) - self.y[0]) / (self.y[1] - self.y[0])
        return LEFT + across * (RIGHT - LEFT), BOTTOM - up * (BOTTOM - TOP)

    def placed(self, points: Iterable[Point]) -> str:
        return " ".join("{:.1f},{:.1f}".format(*self.at(*point)) for point in points)

    def line(self, points: Iterable[Point], colour: str, is_dashed: bool = False) -> None:
        style = {"stroke_dasharray": "5 4"} if is_dashed else {"stroke_width": "1.8"}
        add(self.inside, "polyline", points=self.placed(points), fill="none", stroke=colour, **style)

    def area(self, points: Iterable[Point], colour: str) -> None:
        add(self.inside, "polygon", points=self.placed(points), fill=colour)

    def bar(self, x: Range, y: Range, colour: str) -> None:
        self.area([(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], colour)

    def text(self, point: Point, words: str, anchor: str = "start", shift: Point = (0, 0), **style: object) -> None:
        x, y = self.at(*point)
        self.write(x + shift[0], y + shift[1], words, anchor, **style)

    def mark(self, point: Point, sign: str, colour: str = INK) -> None:
        self.write(*self.at(*point), sign, "middle", fill=colour, font_size=17)

    def x_axis(self, title: str, ticks: Mapping[float, str]) -> None:
        add(self.root, "path", d=f"M{LEFT} {BOTTOM}H{RIGHT}", stroke=INK)
        for x, label in ticks.items():
            add(self.root, "path", d=f"M{self.placed([(x, self.y[0])])}v4", stroke=INK)
            self.text((x, self.y[0]), label, "middle", (0, 13))
        self.write((LEFT + RIGHT) / 2, BOTTOM + 33, title, "middle")

    def y_axis(self, title: str, ticks: Mapping[float, str]) -> None:
        add(self.root, "path", d=f"M{LEFT} {TOP}V{BOTTOM}", stroke=INK)
        for y, label in ticks.items():
            add(self.root, "path", d=f"M{self.placed([(self.x[0], y)])}h-4", stroke=INK)
            self.text((self.x[0], y), label, "end", (-7, 0))
        self.write(-(TOP + BOTTOM) / 2, 10, title, "middle", transform="rotate(-90)")

    def write(self, x: float, y: float, words: str, anchor: str, **style: object) -> None:
        place = {"x": f"{x:.1f}", "y": f"{y:.1f}", "text_anchor": anchor, "dominant_baseline": "central"}
        add(self.root, "text", **place, **style).text = words

    def svg(self) -> str:
        return tostring(self.root, encoding="unicode")


def add(parent: Element, tag: str, **attributes: object) -> Element:
    return SubElement(parent, tag, {name.replace("_", "-"): str(value) for name, value in attributes.items()})
