//! SVG pictures, which resvg parses and renders. The only code that names it.
//!
//! A small file can ask for endless work, so the work is counted before it is done: in `text` what
//! entities expand to, in `expansion` what references do, and in `cost` what rendering takes.

mod cache;
mod cost;
mod expansion;
mod fonts;
mod style_sheet;
mod text;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use resvg::usvg::{ImageHrefResolver, ImageKind, Options, Resolvers, Tree};
use tiny_skia::{Pixmap, Transform};

use self::cache::Key;
use self::cost::Cost;
use self::fonts::EmbeddedFonts;
use super::{Format, Picture, PictureError};
use crate::drawing::{Form, PixelRect};
use crate::geometry::{Point, Rect};

const MAX_BYTES: usize = 16_000_000;
/// A picture that is drawn on at most this many pixels is rendered whole, even if only a part
/// shows. It can then be panned with no more rendering.
const MOST_PIXELS_RENDERED_WHOLE: u64 = 4_000_000;

/// A parsed SVG file.
pub(super) struct Svg {
    tree: Tree,
    cost: Cost,
    /// Tells its renderings from those of others in the cache.
    id: u64,
}

impl Svg {
    pub fn parse(bytes: &[u8]) -> Result<Self, PictureError> {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);

        if bytes.len() > MAX_BYTES {
            return Err(PictureError::too_many_bytes(bytes.len() as u64, MAX_BYTES));
        }
        let tree = Parser::default().parse(bytes, true)?;
        Ok(Self {
            cost: Cost::of(&tree)?,
            tree,
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
        })
    }

    pub fn size(&self) -> Point {
        let size = self.tree.size();
        Point::from((size.width(), size.height()))
    }

    /// Returns a rendering for when the picture is stretched over `place`, and the part of `place`
    /// that it covers. That includes `shown`.
    pub fn rendering(&self, place: PixelRect, shown: PixelRect) -> (Arc<Form>, PixelRect) {
        let is_small = place.area() <= MOST_PIXELS_RENDERED_WHOLE
            && place.width().max(place.height()) <= Form::MAX_SIDE;
        let rendered = if is_small { place } else { shown };
        let key = Key {
            picture: self.id,
            width: place.width(),
            height: place.height(),
            part: PixelRect::at(
                rendered.left - place.left,
                rendered.top - place.top,
                rendered.width(),
                rendered.height(),
            ),
        };
        (cache::get_or_render(key, || self.render(key)), rendered)
    }

    /// Renders the part that `key` names. If that would take too much, it is given fewer pixels.
    fn render(&self, key: Key) -> Form {
        let size = self.size();
        let scale = Point::new(
            f64::from(key.width) / size.x,
            f64::from(key.height) / size.y,
        );
        let part = key.part.to_logical(1.0);
        let in_picture = Rect::new(
            part.left / scale.x,
            part.top / scale.y,
            part.right / scale.x,
            part.bottom / scale.y,
        );

        let finest_in_memory = (Picture::MAX_PIXELS as f64 / key.part.area() as f64).sqrt();
        let fineness = self.cost.affordable_fineness(in_picture, scale);
        let fineness = fineness.min(finest_in_memory);
        let wanted = part.extent() * fineness;
        let width = wanted.x.floor().max(1.0);
        let height = wanted.y.floor().max(1.0);
        let Some(mut pixmap) = Pixmap::new(width as u32, height as u32) else {
            return Form::new(1, 1);
        };
        // Where not even one pixel can be afforded, that pixel covers more than the part.
        let across = width.min(wanted.x) / in_picture.width();
        let down = height.min(wanted.y) / in_picture.height();
        let transform = Transform::from_scale(across as f32, down as f32).post_translate(
            (-in_picture.left * across) as f32,
            (-in_picture.top * down) as f32,
        );
        resvg::render(&self.tree, transform, &mut pixmap.as_mut());
        Form::from_pixmap(&pixmap)
    }
}

impl Drop for Svg {
    fn drop(&mut self) {
        cache::forget(self.id);
    }
}

/// Parses a file, and the SVG pictures that are embedded in it. They all share one limit.
#[derive(Default)]
struct Parser {
    /// What has been [weighed](expansion::weigh) so far.
    weight: AtomicU64,
    /// Why an embedded picture was refused. usvg would only leave it out.
    refusal: Mutex<Option<PictureError>>,
}

impl Parser {
    fn parse(&self, bytes: &[u8], is_outermost: bool) -> Result<Tree, PictureError> {
        let text = text::decode(bytes)?;
        let document = text::parse(&text)?;
        let weight = expansion::weigh(&document)?;
        expansion::check(self.weight.fetch_add(weight, Ordering::Relaxed) + weight)?;

        let options = Options {
            font_family: "sans-serif".into(),
            ..Options::default()
        };
        let resolvers = Resolvers {
            image_href: ImageHrefResolver {
                resolve_data: Box::new(|_, data, _, _| self.embedded(data, is_outermost)),
                // The default would read whatever file the picture names.
                resolve_string: Box::new(|_, _, _| None),
            },
            font: &EmbeddedFonts::new(),
        };
        let tree = Tree::from_xmltree(&document, &options, &resolvers);
        match self.refusal.lock().ok().and_then(|mut slot| slot.take()) {
            Some(refusal) => Err(refusal),
            None => tree.map_err(|error| Format::Svg.broken(error)),
        }
    }

    /// Returns the picture that a `data:` address holds.
    fn embedded(&self, data: Arc<Vec<u8>>, may_be_svg: bool) -> Option<ImageKind> {
        match Format::of(&data) {
            Ok(Format::Png) => Some(ImageKind::PNG(data)),
            Ok(Format::Jpeg) => Some(ImageKind::JPEG(data)),
            Ok(Format::Svg) if may_be_svg && self.refusal.lock().ok()?.is_none() => {
                match self.parse(&data, false) {
                    Ok(tree) => Some(ImageKind::SVG(tree)),
                    Err(refusal) => {
                        *self.refusal.lock().ok()? = Some(refusal);
                        None
                    }
                }
            }
            _ => None,
        }
    }
}

/// Returns the error for a file that would take too much work.
fn too_complex(reason: &str) -> PictureError {
    PictureError::TooLarge(reason.into())
}
