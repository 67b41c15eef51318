//! A colour as hue, saturation, brightness and opacity.

use mvc_core::{Color, tr};

/// The model of a colour panel. It holds more than the colour does: a grey still has a hue, and
/// black a saturation too. Each part is from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Mix {
    pub hue: f64,
    pub saturation: f64,
    pub brightness: f64,
    pub opacity: f64,
}

/// One part of a [`Mix`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Channel {
    Hue,
    Saturation,
    Brightness,
    Opacity,
}

impl Channel {
    pub(super) fn name(self) -> String {
        match self {
            Self::Hue => tr("Hue"),
            Self::Saturation => tr("Saturation"),
            Self::Brightness => tr("Brightness"),
            Self::Opacity => tr("Opacity"),
        }
    }

    /// Returns how many units it is counted in: degrees, or per cent.
    pub(super) fn units(self) -> f64 {
        if self == Self::Hue { 360.0 } else { 100.0 }
    }
}

impl Mix {
    /// Returns the strongest colour of `hue`.
    pub(super) fn pure(hue: f64) -> Color {
        let mix = Self {
            hue,
            saturation: 1.0,
            brightness: 1.0,
            opacity: 1.0,
        };
        mix.color()
    }

    pub(super) fn color(self) -> Color {
        // `offset` is where a channel's ramp lies, in sixths of the circle of hues.
        let level = |offset: f64| {
            let sixths = (offset + self.hue * 6.0) % 6.0;
            let absence = sixths.min(4.0 - sixths).clamp(0.0, 1.0);
            to_byte(self.brightness * (1.0 - self.saturation * absence))
        };
        Color::rgb(level(5.0), level(3.0), level(1.0)).with_alpha(to_byte(self.opacity))
    }

    /// Becomes `color`, and keeps whatever that leaves open.
    pub(super) fn set_color(&mut self, color: Color) {
        if self.color() == color {
            return;
        }
        let [red, green, blue, alpha] =
            [color.red, color.green, color.blue, color.alpha].map(|byte| f64::from(byte) / 255.0);
        let highest = red.max(green).max(blue);
        let spread = highest - red.min(green).min(blue);

        self.opacity = alpha;
        self.brightness = highest;
        if highest > 0.0 {
            self.saturation = spread / highest;
        }
        if spread > 0.0 {
            let sixths = if highest == red {
                (green - blue) / spread
            } else if highest == green {
                (blue - red) / spread + 2.0
            } else {
                (red - green) / spread + 4.0
            };
            self.hue = sixths.rem_euclid(6.0) / 6.0;
        }
    }

    pub(super) fn get(self, channel: Channel) -> f64 {
        match channel {
            Channel::Hue => self.hue,
            Channel::Saturation => self.saturation,
            Channel::Brightness => self.brightness,
            Channel::Opacity => self.opacity,
        }
    }

    /// Sets one part. A colour that cannot be seen becomes opaque when it is mixed afresh.
    pub(super) fn set(&mut self, channel: Channel, fraction: f64) {
        if self.opacity == 0.0 {
            self.opacity = 1.0;
        }
        let part = match channel {
            Channel::Hue => &mut self.hue,
            Channel::Saturation => &mut self.saturation,
            Channel::Brightness => &mut self.brightness,
            Channel::Opacity => &mut self.opacity,
        };
        *part = if fraction > 0.0 {
            fraction.min(1.0)
        } else {
            0.0
        };
    }
}

fn to_byte(fraction: f64) -> u8 {
    (fraction * 255.0).round() as u8
}
