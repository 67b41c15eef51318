//! Estimating what an SVG picture takes to render, so that no size or zoom can make that endless.
//!
//! The unit of work is about that of filling one pixel with a plain colour.

use resvg::usvg::filtra_types::Primitive;
use resvg::usvg::{Group, Image, ImageKind, Node, Paint, Path, Tree};
use tiny_skia::Transform;

use super::too_complex;
use crate::geometry::{Point, Rect};
use crate::picture::{PictureError, check_size};

/// The most work for one rendering. It takes about a second.
const MOST_WORK: f64 = 1e9;
/// The work for a pixel of a gradient, a picture or a layer, or for one simple step of a filter.
const BLENDED: f64 = 16.0;
/// The work for a pixel of a pattern's tile. It is set high to bound the tile's memory.
const TILED: f64 = 64.0;
/// The most nodes, segments and dashes. These cost the same at any size.
const MOST_PIECES: f64 = 4e6;
/// What a segment that crosses the whole picture counts as, since it is met on every row.
const PIECES_IN_A_LONG_SEGMENT: f64 = 40.0;
/// So many pixels of an embedded picture, which is decoded for each rendering, count as a piece.
const PIXELS_TO_A_PIECE: f64 = 20.0;
/// A picture is refused unless it can be rendered at least this many pixels wide or high.
const LEAST_SIDE: f64 = 256.0;
/// How far resvg works out a filter beyond what it renders, in widths and heights of that.
const FILTER_REACH: f64 = 2.0;

/// What the parts of a picture take to render.
pub(super) struct Cost {
    loads: Vec<Load>,
    pieces: f64,
    diagonal: f64,
}

/// Work that is done for each pixel of an area.
struct Load {
    /// In the picture's coordinates.
    area: Rect,
    work: f64,
    reach: Reach,
}

/// How much of a load's area is worked on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    /// What is being rendered.
    Shown,
    /// That and its surroundings, as for a filter.
    Around,
    /// All of it, as for a pattern's tile.
    All,
}

impl Cost {
    /// Returns the cost of `tree`, unless that is too great even at a small size.
    pub fn of(tree: &Tree) -> Result<Self, PictureError> {
        let size = Point::from((tree.size().width(), tree.size().height()));
        let mut cost = Self {
            loads: Vec::new(),
            pieces: 0.0,
            diagonal: size.distance_to(Point::ZERO),
        };
        cost.add_group(tree.root(), Transform::identity(), Reach::Shown)?;

        let scale = LEAST_SIDE / size.x.max(size.y);
        let whole = Rect::from_extent(Point::ZERO, size);
        if cost.affordable_fineness(whole, Point::new(scale, scale)) < 1.0 {
            return Err(too_slow());
        }
        Ok(cost)
    }

    /// Returns the fraction of `scale`, up to 1, at which there is time to render `shown`.
    pub fn affordable_fineness(&self, shown: Rect, scale: Point) -> f64 {
        let margin = shown.extent() * FILTER_REACH;
        let around = Rect::from_corners(shown.origin() - margin, shown.corner() + margin);
        let mut work = 0.0;
        for load in &self.loads {
            let area = match load.reach {
                Reach::Shown => load.area.intersection(shown),
                Reach::Around => load.area.intersection(around),
                Reach::All => load.area,
            };
            if !area.is_empty() {
                work += load.work * area.width() * area.height() * scale.x * scale.y;
            }
        }
        (MOST_WORK / work).sqrt().min(1.0)
    }
}

/// Walking the tree. `outer` maps the coordinates that a node is in to the picture's.
impl Cost {
    fn add_group(&mut self, group: &Group, outer: Transform, reach: Reach) -> Outcome {
        self.add_pieces(1.0)?;
        let own = outer.pre_concat(group.transform());
        let reach = if group.filters().is_empty() {
            reach
        } else {
            reach.max(Reach::Around)
        };
        if group.should_isolate() {
            self.add_layer(group, own, reach)?;
        }
        for child in group.children() {
            match child {
                Node::Group(group) => self.add_group(group, own, reach)?,
                Node::Path(path) => self.add_path(path, own, reach)?,
                Node::Image(image) => self.add_image(image, own, reach)?,
                Node::Text(text) => self.add_group(text.flattened(), own, reach)?,
            }
        }
        Ok(())
    }

    /// Adds the layer that a group is rendered on, with its filters, clips and masks.
    fn add_layer(&mut self, group: &Group, own: Transform, reach: Reach) -> Outcome {
        let mut work = BLENDED;
        for step in group.filters().iter().flat_map(|filter| filter.nodes()) {
            self.add_pieces(1.0)?;
            work += work_for(&step.primitive);
            if let Primitive::Image(picture) = &step.primitive {
                self.add_group(picture, own, reach)?;
            }
        }
        for clip in std::iter::successors(group.clip_path(), |clip| clip.clip_path()) {
            work += BLENDED;
            self.add_group(clip.root(), own.pre_concat(clip.transform()), reach)?;
        }
        for mask in std::iter::successors(group.mask(), |mask| mask.mask()) {
            work += BLENDED;
            self.add_group(mask.root(), own, reach)?;
        }
        if let Some(bounds) = group.layer_bounding_box() {
            self.add_load(bounds.to_rect(), own, work, reach);
        }
        Ok(())
    }

    fn add_path(&mut self, path: &Path, outer: Transform, reach: Reach) -> Outcome {
        let points = path.data().points();
        let (across, down) = outer.get_scale();
        let scale = f64::from(across.max(down));
        let mut length = 0.0;
        for pair in points.windows(2) {
            let step = f64::from(pair[0].distance(pair[1]));
            length += step;
            let share_of_picture = (step * scale / self.diagonal).min(1.0);
            self.add_pieces(1.0 + PIECES_IN_A_LONG_SEGMENT * share_of_picture)?;
        }

        let bounds = path.data().bounds();
        if let Some(fill) = path.fill() {
            let work = self.add_paint(fill.paint(), outer)?;
            self.add_load(bounds, outer, work, reach);
        }
        if let Some(stroke) = path.stroke() {
            if let Some(dashes) = stroke.dasharray() {
                let period = f64::from(dashes.iter().sum::<f32>());
                self.add_pieces(length / period * dashes.len() as f64)?;
            }
            let work = self.add_paint(stroke.paint(), outer)?;
            let width = stroke.width().get();
            if let Some(bounds) = bounds.outset(width / 2.0, width / 2.0) {
                // A thin line covers little of its bounds.
                let ink = (length + f64::from(width)) * f64::from(width);
                let share = (ink / f64::from(bounds.width() * bounds.height())).min(1.0);
                self.add_load(bounds, outer, work * share, reach);
            }
        }
        Ok(())
    }

    /// Adds the tile if `paint` is a pattern. Returns the work for each pixel that it paints.
    fn add_paint(&mut self, paint: &Paint, outer: Transform) -> Result<f64, PictureError> {
        if let Paint::Pattern(pattern) = paint {
            let own = outer.pre_concat(pattern.transform());
            self.add_load(pattern.rect().to_rect(), own, TILED, Reach::All);
            self.add_group(pattern.root(), own, Reach::All)?;
        }
        Ok(match paint {
            Paint::Color(_) => 1.0,
            _ => BLENDED,
        })
    }

    fn add_image(&mut self, image: &Image, outer: Transform, reach: Reach) -> Outcome {
        self.add_load(image.bounding_box(), outer, BLENDED, reach);
        if let ImageKind::SVG(tree) = image.kind() {
            // Such a picture gets a layer as large as all that is being rendered.
            self.add_pieces(MOST_PIECES / 1000.0)?;
            return self.add_group(tree.root(), outer, reach);
        }
        let size = image.size();
        check_size(size.width() as u32, size.height() as u32)?;
        self.add_pieces(f64::from(size.width() * size.height()) / PIXELS_TO_A_PIECE)
    }

    fn add_load(&mut self, bounds: tiny_skia::Rect, outer: Transform, work: f64, reach: Reach) {
        if let Some(area) = bounds.transform(outer) {
            let area = Rect::new(area.left(), area.top(), area.right(), area.bottom());
            self.loads.push(Load { area, work, reach });
        }
    }

    fn add_pieces(&mut self, count: f64) -> Outcome {
        self.pieces += count;
        if self.pieces <= MOST_PIECES {
            Ok(())
        } else {
            Err(too_slow())
        }
    }
}

type Outcome = Result<(), PictureError>;

/// Returns the work for a pixel of one step of a filter.
fn work_for(step: &Primitive<Group>) -> f64 {
    /// The filters add no more octaves than this.
    const MOST_OCTAVES: i32 = 24;

    let simple_steps = match step {
        Primitive::ConvolveMatrix(matrix) => 1.0 + matrix.kernel.len() as f64 / 4.0,
        Primitive::Turbulence(noise) => 4.0 * f64::from(noise.num_octaves.clamp(1, MOST_OCTAVES)),
        Primitive::DiffuseLighting(_) | Primitive::SpecularLighting(_) => 6.0,
        Primitive::GaussianBlur(_) | Primitive::DropShadow(_) | Primitive::Morphology(_) => 4.0,
        _ => 1.0,
    };
    simple_steps * BLENDED
}

fn too_slow() -> PictureError {
    too_complex("its shapes, filters and patterns would take too long to draw")
}
