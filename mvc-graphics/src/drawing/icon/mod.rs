//! Icons: small drawings that can be constants, and that take the colour of their place.

mod cache;
mod hinting;
mod markup;
mod outline;
mod source;
mod style;

use std::collections::BTreeSet;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};

use self::outline::Outlines;
use self::source::{DrawingFunction, ImageFile, Source};
use super::{Canvas, Color, Form, Repaint};
use crate::Picture;

/// The side of the square that a [drawn](Icon::drawn) icon has, in its own units.
const GRID: f64 = 24.0;

/// A small drawing for a button, a menu's item, a tab, a row or a window. The module `icons` has
/// the stock ones, and these are the ways to make your own:
///
/// ```
/// # use mvc_graphics::*;
/// const WAVE: Icon = Icon::stroked("M2 12q5-9 10 0t10 0", [0, 0, 24, 24]);
/// const DOT: Icon = Icon::from_svg(r#"<svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>"#);
/// const RECORD: Icon = Icon::drawn(|canvas, _ink| {
///     canvas.fill_path(&Path::circle((12, 12), 8), Color::hex(0xd0342c));
/// });
///
/// assert!(WAVE.check().is_ok() && DOT.check().is_ok());
/// ```
///
/// An icon has no size, and most have no colour: the view that shows it gives it the *ink* of the
/// text beside it. It is read only when it is first drawn, so a mistake in a constant's markup is a
/// panic then, which says what is wrong. [`check`](Self::check) finds that sooner.
#[derive(Clone, Copy)]
pub struct Icon {
    source: Source,
    /// Each constructor names its own, so that a program has only the code for the kinds of icon
    /// that it makes. With none, it has no parser.
    render: fn(Source, Rendering) -> Result<Form, IconError>,
}

/// How an icon is to be turned into pixels.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Rendering {
    /// The width and the height, in device pixels.
    side: u32,
    ink: Color,
    /// Whether edges must not be smoothed.
    is_one_bit: bool,
}

/// Why some markup or path data is no [`Icon`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not a readable icon: {0}")]
pub struct IconError(String);

/// Making one.
impl Icon {
    /// The icon that a whole SVG file draws, as from `include_str!`. Whatever that fills or strokes
    /// gets the ink. It needs no cargo feature.
    ///
    /// It may have groups, transforms, opacity, paths and the basic shapes, and any view box. Text,
    /// images, style sheets and `<use>` are refused, and clips and masks are ignored.
    pub const fn from_svg(markup: &'static str) -> Self {
        Self::outlined(Source::Svg(markup))
    }

    /// As [`from_svg`](Self::from_svg), for markup that is known only as the program runs. Markup
    /// of more than 256 KiB is refused. Each different one is kept until the program ends.
    pub fn parse_svg(markup: &str) -> Result<Self, IconError> {
        static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());

        markup::read(markup)?;
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept.get(markup).copied();
        let markup = known.unwrap_or_else(|| markup.to_owned().leak());
        kept.insert(markup);
        Ok(Self::from_svg(markup))
    }

    /// An icon in Lucide's style, from the elements inside its `<svg>`. They are on a grid of 24,
    /// and are stroked with a round pen of 2. The crate `icondata_lu` has every Lucide icon in this
    /// form: `Icon::lucide(icondata_lu::LuBike.data)`.
    pub const fn lucide(elements: &'static str) -> Self {
        Self::outlined(Source::Lucide(elements))
    }

    /// An icon that strokes SVG path data, with a pen like that of the stock icons. `view_box` is
    /// as in SVG: the left, the top, the width and the height.
    pub const fn stroked(path_data: &'static str, view_box: [i16; 4]) -> Self {
        Self::outlined(Source::Stroked(path_data, view_box))
    }

    /// An icon that fills SVG path data. `view_box` is as in SVG: the left, the top, the width and
    /// the height.
    pub const fn filled(path_data: &'static str, view_box: [i16; 4]) -> Self {
        Self::outlined(Source::Filled(path_data, view_box))
    }

    /// The icon that `draw` draws, in any colours. It is given a canvas that is 24 units square,
    /// and the ink. Its pixels are kept, so it must draw the same each time.
    pub const fn drawn(draw: fn(&mut Canvas<'_>, Color)) -> Self {
        Self {
            source: Source::Drawn(DrawingFunction(draw)),
            render: render_drawn,
        }
    }

    /// The picture in a file, as from `include_bytes!`, in its own colours. It can be in any format
    /// that a [`Picture`] can.
    pub const fn from_image(file: &'static [u8]) -> Self {
        Self {
            source: Source::Image(ImageFile(file)),
            render: render_image,
        }
    }

    const fn outlined(source: Source) -> Self {
        Self {
            source,
            render: render_outlined,
        }
    }
}

/// Asking.
impl Icon {
    /// Reads the icon, and returns what is wrong with it, if anything.
    pub fn check(self) -> Result<(), IconError> {
        let smallest = Rendering {
            side: 1,
            ink: Color::BLACK,
            is_one_bit: false,
        };
        (self.render)(self.source, smallest).map(drop)
    }

    /// Returns whether it can have other colours than the ink.
    pub fn has_own_colors(self) -> bool {
        matches!(self.source, Source::Drawn(_) | Source::Image(_))
    }
}

fn render_outlined(source: Source, rendering: Rendering) -> Result<Form, IconError> {
    let outlines = match source {
        Source::Svg(markup) => markup::read(markup)?,
        Source::Lucide(elements) => markup::read_lucide(elements)?,
        Source::Stroked(path_data, view_box) => Outlines::stroking(path_data, view_box)?,
        Source::Filled(path_data, view_box) => Outlines::filling(path_data, view_box)?,
        Source::Drawn(_) | Source::Image(_) => {
            unreachable!("its constructor names another renderer")
        }
    };
    Ok(outlines.render(rendering))
}

#[expect(clippy::unnecessary_wraps, reason = "all renderers have one type")]
fn render_drawn(source: Source, rendering: Rendering) -> Result<Form, IconError> {
    let mut form = Form::new(rendering.side, rendering.side);
    if let Source::Drawn(DrawingFunction(draw)) = source {
        let canvas = form.canvas(f64::from(rendering.side) / GRID);
        draw(&mut canvas.one_bit(rendering.is_one_bit), rendering.ink);
    }
    Ok(form)
}

fn render_image(source: Source, rendering: Rendering) -> Result<Form, IconError> {
    let mut form = Form::new(rendering.side, rendering.side);
    if let Source::Image(ImageFile(file)) = source {
        let picture = Picture::from_bytes(file).map_err(|error| IconError(error.to_string()))?;
        let area = picture.fitted_in(form.bounds());
        form.canvas(1.0).picture(&picture, area);
    }
    Ok(form)
}

impl PartialEq for Icon {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Eq for Icon {}

impl Hash for Icon {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.source.hash(state);
    }
}

/// Shows how its markup or its path data starts.
impl fmt::Debug for Icon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.source {
            Source::Svg(text)
            | Source::Lucide(text)
            | Source::Stroked(text, _)
            | Source::Filled(text, _) => write!(f, "Icon({text:.60})"),
            Source::Drawn(_) => f.write_str("Icon(drawn)"),
            Source::Image(ImageFile(file)) => write!(f, "Icon({} bytes)", file.len()),
        }
    }
}
