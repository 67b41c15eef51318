//! The square and the strips of a colour panel, on each of which a knob is dragged.

use mvc_core::{
    AccessAction, AccessRequest, AnyModel, Canvas, Color, Control, Controller, Description,
    Gradient, Key, Keystroke, Model, Modifiers, Path, Point, Rect, Role, Stretch, View, ViewId,
    ViewRef, defaults, tr,
};
use mvc_views::Kit;
use mvc_views::kit::Radius;

use super::mix::{Channel, Mix};
use super::swatch::{display_checks, display_edge};

const SQUARE_HEIGHT: f64 = 136.0;
const STRIP_HEIGHT: f64 = 12.0;
const KNOB_RADIUS: f64 = 7.0;
/// The room around the colours, into which the knob and its ring can reach.
pub(super) const MARGIN: f64 = 4.0;
/// How many units Shift with an arrow, or a page key, moves a knob.
const LARGE_STEP: f64 = 10.0;

/// Shows one channel from left to right, and perhaps another from the bottom up.
#[derive(Clone, Copy)]
pub(super) struct Pad {
    mix: Model<Mix>,
    across: Channel,
    upwards: Option<Channel>,
}

impl Pad {
    pub(super) fn square(mix: Model<Mix>) -> Self {
        Self {
            mix,
            across: Channel::Saturation,
            upwards: Some(Channel::Brightness),
        }
    }

    pub(super) fn strip(mix: Model<Mix>, across: Channel) -> Self {
        Self {
            mix,
            across,
            upwards: None,
        }
    }

    /// Returns where the middle of the knob can be, which keeps all of it inside the view.
    fn travel(view: ViewRef<'_>) -> Rect {
        view.display_box().inset(MARGIN + STRIP_HEIGHT / 2.0)
    }

    fn knob(self, view: ViewRef<'_>, mix: Mix) -> Point {
        let travel = Self::travel(view);
        let height = self.upwards.map_or(0.5, |channel| mix.get(channel));
        Point::new(
            travel.left + travel.width() * mix.get(self.across),
            travel.bottom - travel.height() * height,
        )
    }

    /// Fills `shape` with the colours that the knob would pick in each place.
    fn display_colors(self, canvas: &mut Canvas<'_>, shape: &Path, travel: Rect, mix: Mix) {
        let left = travel.origin();
        let across = Gradient::linear(left, Point::new(travel.right, travel.top));
        match self.across {
            Channel::Hue => {
                let hues = (0..=6).map(|sixths| f64::from(sixths) / 6.0);
                let rainbow = hues.fold(across, |rainbow, hue| rainbow.stop(hue, Mix::pure(hue)));
                canvas.fill_with(shape, rainbow);
            }
            Channel::Opacity => {
                let color = mix.color();
                display_checks(
                    &mut canvas.clipped_to(shape),
                    travel.expanded(STRIP_HEIGHT / 2.0),
                );
                let fade = across.stop(0.0, color.with_alpha(0));
                canvas.fill_with(shape, fade.stop(1.0, color.with_alpha(u8::MAX)));
            }
            Channel::Saturation | Channel::Brightness => {
                let tints = across.stop(0.0, Color::WHITE).stop(1.0, Mix::pure(mix.hue));
                let shades = Gradient::linear(left, Point::new(travel.left, travel.bottom))
                    .stop(0.0, Color::TRANSPARENT)
                    .stop(1.0, Color::BLACK);
                canvas.fill_with(shape, tints);
                canvas.fill_with(shape, shades);
            }
        }
    }

    fn display_knob(self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, middle: Point, mix: Mix) {
        let face = if self.across == Channel::Hue {
            Mix::pure(mix.hue)
        } else {
            mix.color().with_alpha(u8::MAX)
        };
        let circle = |radius| Path::circle(middle, radius);
        if kit.shows_focus() {
            canvas.fill_path(&circle(KNOB_RADIUS + 2.5), kit.theme().accent);
        } else {
            canvas.fill_path(&circle(KNOB_RADIUS + 1.0), Color::BLACK.with_alpha(110));
        }
        canvas.fill_path(&circle(KNOB_RADIUS), Color::WHITE);
        canvas.fill_path(&circle(KNOB_RADIUS - 2.5), face);
    }
}

impl View for Pad {
    fn model(&self) -> Option<AnyModel> {
        Some(self.mix.into())
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        PadController(*self)
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        let height = match self.upwards {
            Some(_) => SQUARE_HEIGHT,
            None => STRIP_HEIGHT,
        };
        Point::new(0.0, height + 2.0 * MARGIN)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    /// A strip is a slider, and the square is a group of two.
    fn describe(&self, view: ViewRef<'_>) -> Description {
        let mix = self.mix.get(view);
        let slider = |description: Description, channel: Channel| {
            let level = (mix.get(channel) * channel.units()).round();
            description
                .name(channel.name())
                .level(level, 0.0..=channel.units())
        };
        let Some(upwards) = self.upwards else {
            return slider(Description::new(Role::Slider), self.across);
        };
        let parts = [self.across, upwards].map(|channel| {
            let mut part = Description::part(Role::Slider, channel as u64, view.display_box());
            part.is_focusable = true;
            slider(part, channel)
        });
        Description::new(Role::Group)
            .name(tr("Shade"))
            .value(mix.color().to_string())
            .parts(parts)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let mix = self.mix.get(view);
        let area = view.display_box().inset(MARGIN);
        let radius = kit.radius(Radius::CONTROL);
        let shape = Path::rounded_rect(area, radius);

        let mut canvas = canvas.in_display_coordinates();
        self.display_colors(&mut canvas, &shape, Self::travel(view), mix);
        display_edge(&kit, &mut canvas, area, radius);
        self.display_knob(&kit, &mut canvas, self.knob(view, mix), mix);
    }
}

struct PadController(Pad);

impl PadController {
    fn move_by(&self, cx: Control<'_>, channel: Channel, units: f64) {
        self.0.mix.change(cx, |mix| {
            mix.set(channel, mix.get(channel) + units / channel.units());
        });
    }
}

impl Controller for PadController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pad = self.0;
        let before = pad.mix.get(cx);
        let travel = Pad::travel(cx.view());
        let follow_pointer = |_| {
            let pointer = cx.sensor().cursor_point();
            pad.mix.change(cx, |mix| {
                mix.set(pad.across, (pointer.x - travel.left) / travel.width());
                if let Some(upwards) = pad.upwards {
                    mix.set(upwards, (travel.bottom - pointer.y) / travel.height());
                }
            });
        };
        if !cx.track_drag(follow_pointer).await {
            pad.mix.set(cx, before);
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let across = self.0.across;
        let upwards = self.0.upwards.unwrap_or(across);
        let step = match key.modifiers {
            Modifiers::NONE => 1.0,
            Modifiers::SHIFT => LARGE_STEP,
            _ => return defaults::key_activity(self, cx, key).await,
        };
        match key.key {
            Key::Right => self.move_by(cx, across, step),
            Key::Left => self.move_by(cx, across, -step),
            Key::Up => self.move_by(cx, upwards, step),
            Key::Down => self.move_by(cx, upwards, -step),
            Key::PageUp => self.move_by(cx, upwards, LARGE_STEP),
            Key::PageDown => self.move_by(cx, upwards, -LARGE_STEP),
            Key::End => self.move_by(cx, across, across.units()),
            Key::Home => self.move_by(cx, across, -across.units()),
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let is_asked = |channel: &Channel| request.item == Some(*channel as u64);
        let channel = self.0.upwards.filter(is_asked).unwrap_or(self.0.across);
        match request.action {
            AccessAction::Increment => self.move_by(cx, channel, 1.0),
            AccessAction::Decrement => self.move_by(cx, channel, -1.0),
            AccessAction::SetNumber(units) => {
                let fraction = units / channel.units();
                self.0.mix.change(cx, |mix| mix.set(channel, fraction));
            }
            _ => {}
        }
    }
}
