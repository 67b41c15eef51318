//! The ready-made swatches of a colour panel.

use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, AnyModel, Canvas, Color, Control, Controller, Description, Key,
    Keystroke, Model, Modifiers, Path, Point, Rect, Role, Stretch, View, ViewId, ViewRef, defaults,
    tr,
};
use mvc_views::Kit;
use mvc_views::kit::Radius;

use super::mix::Mix;
use super::pad::MARGIN;
use super::swatch::display_swatch;
use crate::fields::panel;

const COLUMNS: usize = 10;
/// From one swatch to the next.
const PITCH: f64 = 23.0;
/// Around a swatch, where the ring of the chosen one goes.
const RING_ROOM: f64 = 3.0;

/// Greys and eight hues, each light, full and dark.
#[rustfmt::skip]
pub(super) const STOCK_COLORS: [u32; 3 * COLUMNS] = [
    0xffffff, 0xe3e5e9, 0xffd3d1, 0xffdfc2, 0xfff1b8,
    0xc9f0d0, 0xbff0ea, 0xcfe2ff, 0xe0d8ff, 0xffd4e8,

    0xb4b9c2, 0x7d8490, 0xec4a47, 0xf7852b, 0xf7c62f,
    0x34b45c, 0x1bb3a6, 0x3b80f0, 0x8662f0, 0xe8539c,

    0x000000, 0x3d434d, 0xa32222, 0xa84b0c, 0x977108,
    0x1a6e36, 0x0d6d67, 0x1d4aa8, 0x5230ad, 0x9c2060,
];

#[derive(Clone)]
pub(super) struct Palette {
    pub mix: Model<Mix>,
    pub colors: Rc<[Color]>,
}

impl Palette {
    /// Returns the index of the colour that is mixed. An opaque swatch stands for any opacity.
    fn chosen(&self, view: ViewRef<'_>) -> Option<usize> {
        let mixed = self.mix.get(view).color();
        let find = |sought: Color| self.colors.iter().position(|&color| color == sought);
        find(mixed).or_else(|| find(mixed.with_alpha(u8::MAX)).filter(|_| mixed.alpha > 0))
    }

    fn cell(view: ViewRef<'_>, index: usize) -> Rect {
        let place = Point::new((index % COLUMNS) as f64, (index / COLUMNS) as f64);
        let first = view.display_box().inset(MARGIN - RING_ROOM).origin();
        Rect::from_extent(first + place * PITCH, (PITCH, PITCH))
    }

    fn choose(&self, cx: Control<'_>, index: usize) {
        if let Some(&color) = self.colors.get(index) {
            self.mix.change(cx, |mix| mix.set_color(color));
        }
    }
}

impl View for Palette {
    fn model(&self) -> Option<AnyModel> {
        Some(self.mix.into())
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        PaletteController(self.clone())
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        let rows = self.colors.len().div_ceil(COLUMNS);
        let margins = Point::new(2.0, 2.0) * (MARGIN - RING_ROOM);
        Point::new(COLUMNS as f64, rows as f64) * PITCH + margins
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let chosen = self.chosen(view);
        let swatches = self.colors.iter().enumerate().map(|(index, color)| {
            Description::part(Role::RadioButton, index as u64, Self::cell(view, index))
                .name(color.to_string())
                .position(index, self.colors.len())
                .checked(chosen == Some(index))
                .focused(chosen == Some(index))
        });
        Description::new(Role::RadioGroup)
            .name(tr("Palette"))
            .parts(swatches)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let mut canvas = canvas.in_display_coordinates();
        for (index, &color) in self.colors.iter().enumerate() {
            let area = Self::cell(view, index).inset(RING_ROOM);
            display_swatch(&kit, &mut canvas, area, color);
        }

        let chosen = self.chosen(view);
        if let Some(index) = chosen {
            let area = Self::cell(view, index).inset(0.75);
            let ring = Path::rounded_rect(area, kit.radius(Radius::CONTROL));
            canvas.stroke_path(&ring, 1.5, kit.theme().text);
        }
        kit.focus_ring(&mut canvas, Self::cell(view, chosen.unwrap_or(0)));
    }
}

/// A click or an arrow chooses a swatch, and a double click also closes the panel.
struct PaletteController(Palette);

impl Controller for PaletteController {
    fn wants_keyboard(&self) -> bool {
        !self.0.colors.is_empty()
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        let is_pressed = |&index: &usize| Palette::cell(cx.view(), index).contains(pointer);
        if let Some(index) = (0..self.0.colors.len()).find(is_pressed) {
            self.0.choose(cx, index);
            if cx.sensor().click_count() == 2 {
                cx.wait_no_button().await;
                panel::close(cx.view());
            }
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let chosen = self.0.chosen(cx.view());
        let moved = |offset: isize| match chosen {
            Some(index) => index.checked_add_signed(offset).unwrap_or(index),
            None => 0,
        };
        let index = match (key.key, key.modifiers) {
            (Key::Right, Modifiers::NONE) => moved(1),
            (Key::Left, Modifiers::NONE) => moved(-1),
            (Key::Down, Modifiers::NONE) => moved(COLUMNS as isize),
            (Key::Up, Modifiers::NONE) => moved(-(COLUMNS as isize)),
            (Key::Char(' '), Modifiers::NONE) => moved(0),
            (Key::Home, Modifiers::NONE) => 0,
            (Key::End, Modifiers::NONE) => self.0.colors.len().saturating_sub(1),
            _ => return defaults::key_activity(self, cx, key).await,
        };
        self.0.choose(cx, index);
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if let (Some(index), AccessAction::Press) = (request.item, request.action) {
            self.0.choose(cx, index as usize);
        }
    }
}
