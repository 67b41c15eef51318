#!/usr/bin/env python3
"""Makes the embedded faces of Inter from those of its release 4.1.

    pip install fonttools brotli ttfautohint-py
    npm pack inter-ui@4.1.1 && tar xzf inter-ui-4.1.1.tgz
    ./make.py package/web

The faces differ from the release in these ways:

- They have only the features that shaping needs. So `->` stays as it was typed, and they are smaller.
- Their figures are all of one width, so that columns of numbers line up.
- The space is not kerned. The shaper would do that only where a line cannot break, and src/text/ascii.rs never.
- They have no private-use characters, which would hide those of a font of icons.
- A missing character is a plain box, and not the words "no glyph".
- They are hinted, which keeps small text sharp, and spares a program the hinting as it starts.
"""

import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from ttfautohint import ttfautohint

FACES = ["Regular", "Italic", "Medium", "SemiBold"]
FEATURES = ["ccmp", "locl", "kern", "mark", "mkmk"]
PRIVATE_USE = range(0xE000, 0xF900)
BOLD = 700


def remap(font, glyphs):
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap.update(glyphs)


def make_figures_tabular(font):
    remap(font, {code: font.getBestCmap()[code] + ".tf" for code in map(ord, "0123456789")})


def unkern_space(font):
    """Gives the space a glyph of its own, which no table of kerning names."""
    font.ensureDecompiled()
    font["glyf"]["space.plain"] = font["glyf"]["space"]
    font["hmtx"]["space.plain"] = font["hmtx"]["space"]
    font.setGlyphOrder(font["glyf"].glyphOrder)
    remap(font, {ord(" "): "space.plain"})


def box_missing_glyph(font):
    outside = [(160, 0), (160, 1490), (1160, 1490), (1160, 0)]
    inside = [(280, 120), (1040, 120), (1040, 1370), (280, 1370)]
    pen = TTGlyphPen(None)
    for first, *rest in [outside, inside]:
        pen.moveTo(first)
        for corner in rest:
            pen.lineTo(corner)
        pen.closePath()
    font["glyf"][".notdef"] = pen.glyph()
    font["hmtx"][".notdef"] = (1320, 160)


def drop_extras(font):
    subsetter = subset.Subsetter(subset.Options(layout_features=FEATURES, name_IDs=["*"], notdef_outline=True))
    subsetter.populate(unicodes=[code for code in font.getBestCmap() if code not in PRIVATE_USE])
    subsetter.subset(font)


for face in FACES:
    font = TTFont(Path(sys.argv[1]) / f"Inter-{face}.woff2", recalcTimestamp=False)
    font.flavor = None
    make_figures_tabular(font)
    unkern_space(font)
    box_missing_glyph(font)
    drop_extras(font)
    # The semibold serves as the bold, and a face is found by its weight.
    if face == "SemiBold":
        font["OS/2"].usWeightClass = BOLD

    unhinted = io.BytesIO()
    font.save(unhinted)
    # By default it would stretch each size to a whole x-height, and so make the letters too tall.
    hinted = ttfautohint(
        in_buffer=unhinted.getvalue(),
        hinting_range_max=24,
        hinting_limit=24,
        increase_x_height=0,
        x_height_snapping_exceptions="-",
        no_info=True,
    )
    (Path(__file__).parent / f"Inter-{face}.ttf").write_bytes(hinted)
