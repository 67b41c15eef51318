//! Colours, and their conversion to and from stored pixels.

use std::fmt;

/// An sRGB colour with an opacity. It prints as CSS writes it: `#2f6fde`, or `#2f6fde80` if it is
/// not opaque.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Color {
    /// The red channel.
    pub red: u8,
    /// The green channel.
    pub green: u8,
    /// The blue channel.
    pub blue: u8,
    /// From 0, invisible, to 255, opaque. The other channels are not multiplied by it.
    pub alpha: u8,
}

impl Color {
    /// Opaque black.
    pub const BLACK: Self = Self::hex(0x000000);
    /// Opaque white.
    pub const WHITE: Self = Self::hex(0xffffff);
    /// Paints nothing.
    pub const TRANSPARENT: Self = Self::BLACK.with_alpha(0);

    /// An opaque colour.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self {
            red,
            green,
            blue,
            alpha: 255,
        }
    }

    /// An opaque colour written as `0xRRGGBB`.
    pub const fn hex(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self::rgb(red, green, blue)
    }

    /// The same colour with another opacity.
    pub const fn with_alpha(self, alpha: u8) -> Self {
        Self { alpha, ..self }
    }

    /// Returns the colour that is `fraction` of the way to `other`, from 0 to 1.
    pub fn mixed_with(self, other: Self, fraction: f64) -> Self {
        let fraction = fraction.clamp(0.0, 1.0);
        let mix = |from: u8, to: u8| {
            let distance = f64::from(to) - f64::from(from);
            (f64::from(from) + distance * fraction).round() as u8
        };
        Self {
            red: mix(self.red, other.red),
            green: mix(self.green, other.green),
            blue: mix(self.blue, other.blue),
            alpha: mix(self.alpha, other.alpha),
        }
    }

    /// Returns the contrast of two opaque colours as WCAG defines it, from 1 to 21. Text needs 4.5
    /// to be read by most people, and a line or a mark needs 3.
    ///
    /// ```
    /// # use mvc_graphics::Color;
    /// assert!(Color::hex(0x767676).contrast_with(Color::WHITE) > 4.5);
    /// assert!(Color::hex(0x777777).contrast_with(Color::WHITE) < 4.5);
    /// ```
    pub fn contrast_with(self, other: Self) -> f64 {
        /// The light that a screen reflects, even where it is black.
        const FLARE: f64 = 0.05;

        let ratio = (self.luminance() + FLARE) / (other.luminance() + FLARE);
        ratio.max(ratio.recip())
    }

    /// Returns how much light it gives, from 0 to 1. The numbers are those of sRGB.
    fn luminance(self) -> f64 {
        let linear = |channel: u8| {
            let value = f64::from(channel) / 255.0;
            if value <= 0.04045 {
                value / 12.92
            } else {
                ((value + 0.055) / 1.055).powf(2.4)
            }
        };
        0.2126 * linear(self.red) + 0.7152 * linear(self.green) + 0.0722 * linear(self.blue)
    }

    /// Returns the pixel that a [`Form`](crate::Form) stores for it: `0xAARRGGBB`, premultiplied.
    pub(crate) fn to_pixel(self) -> u32 {
        let opaque = u32::from_be_bytes([255, self.red, self.green, self.blue]);
        super::raster::fade(opaque, self.alpha)
    }

    /// Returns the colour of a stored pixel. The more transparent that is, the less exact the
    /// result.
    pub(crate) fn from_pixel(pixel: u32) -> Self {
        let [alpha, red, green, blue] = pixel.to_be_bytes();
        let divisor = f32::from(alpha.max(1));
        let restore = |channel: u8| (f32::from(channel) * 255.0 / divisor).round() as u8;
        Self {
            red: restore(red),
            green: restore(green),
            blue: restore(blue),
            alpha,
        }
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:02x}{:02x}{:02x}", self.red, self.green, self.blue)?;
        if self.alpha < u8::MAX {
            write!(f, "{:02x}", self.alpha)?;
        }
        Ok(())
    }
}
