//! Drawing icons on a canvas. The pixels of each are kept, so that drawing it again is only a copy.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Icon, Rendering};
use crate::drawing::{Canvas, Color, Form, raster};
use crate::geometry::{Point, Rect};

/// In device pixels. An icon that is drawn larger is stretched from this size.
const LONGEST_SIDE: u32 = 1024;
/// The cache is emptied when it would hold more pixels than this, which is 8 MiB.
const MOST_PIXELS: usize = 2 << 20;

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// The icons that have been drawn, at each size and in each ink.
#[derive(Default)]
struct Cache {
    forms: FxHashMap<(Icon, Rendering), Rc<Form>>,
    pixel_count: usize,
}

impl Cache {
    fn keep(&mut self, key: (Icon, Rendering), form: Rc<Form>) {
        if self.pixel_count + form.pixels().len() > MOST_PIXELS {
            *self = Self::default();
        }
        self.pixel_count += form.pixels().len();
        self.forms.insert(key, form);
    }
}

/// Drawing icons.
impl Canvas<'_> {
    /// Draws `icon` in `ink`, as the largest square that fits in the middle of `area`.
    ///
    /// # Panics
    /// If the icon is a constant that fails its [`check`](Icon::check).
    pub fn icon(&mut self, icon: Icon, area: Rect, ink: Color) {
        let half_side = area.width().abs().min(area.height().abs()) / 2.0;
        let half = Point::new(
            half_side.copysign(area.width()),
            half_side.copysign(area.height()),
        );
        let square = Rect {
            left: area.center().x - half.x,
            top: area.center().y - half.y,
            right: area.center().x + half.x,
            bottom: area.center().y + half.y,
        };
        let place = self.pixels_of(square);
        if place.intersection(self.state.clip).is_empty() {
            return;
        }

        let rendering = Rendering {
            side: place.width().min(place.height()).min(LONGEST_SIDE),
            ink,
            is_one_bit: self.state.one_bit,
        };
        self.form(&form_of(icon, rendering), square);
    }
}

fn form_of(icon: Icon, rendering: Rendering) -> Rc<Form> {
    let key = (icon, rendering);
    if let Some(form) = CACHE.with_borrow(|cache| cache.forms.get(&key).cloned()) {
        return form;
    }
    // The cache is not borrowed meanwhile, since an icon can draw others.
    let form = Rc::new(render(icon, rendering));
    CACHE.with_borrow_mut(|cache| cache.keep(key, Rc::clone(&form)));
    form
}

/// Renders in opaque ink and then fades the whole, so that strokes are no darker where they cross.
fn render(icon: Icon, rendering: Rendering) -> Form {
    let opaque = Rendering {
        ink: rendering.ink.with_alpha(u8::MAX),
        ..rendering
    };
    let mut form = match (icon.render)(icon.source, opaque) {
        Ok(form) => form,
        Err(error) => panic!("cannot draw {icon:?}: {error}"),
    };
    for pixel in form.pixels_mut() {
        *pixel = raster::fade(*pixel, rendering.ink.alpha);
    }
    form
}
