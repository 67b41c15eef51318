//! How the framework's values are written in a drawing's file. Each module is for serde's `with`.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A point is `[x, y]`.
pub mod point {
    use smalltalk_mvc::graphics::Point;

    use super::{Deserialize, Deserializer, Serialize, Serializer};

    pub fn serialize<S: Serializer>(point: &Point, output: S) -> Result<S::Ok, S::Error> {
        [point.x, point.y].serialize(output)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Point, D::Error> {
        let [x, y] = Deserialize::deserialize(input)?;
        Ok(Point::new(x, y))
    }
}

/// A rectangle is `[left, top, right, bottom]`.
pub mod rect {
    use smalltalk_mvc::graphics::Rect;

    use super::{Deserialize, Deserializer, Serialize, Serializer};

    pub fn serialize<S: Serializer>(rect: &Rect, output: S) -> Result<S::Ok, S::Error> {
        [rect.left, rect.top, rect.right, rect.bottom].serialize(output)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Rect, D::Error> {
        let [left, top, right, bottom] = <[f64; 4]>::deserialize(input)?;
        Ok(Rect::new(left, top, right, bottom).normalized())
    }
}

/// A colour is `"#rrggbb"` or `"#rrggbbaa"`.
pub mod color {
    use smalltalk_mvc::graphics::Color;

    use super::{Deserialize, Deserializer, Error, Serializer};

    #[expect(
        clippy::trivially_copy_pass_by_ref,
        reason = "serde passes a reference"
    )]
    pub fn serialize<S: Serializer>(color: &Color, output: S) -> Result<S::Ok, S::Error> {
        output.collect_str(color)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Color, D::Error> {
        let text = String::deserialize(input)?;
        let digits = text.trim_start_matches('#');
        match (digits.len(), u32::from_str_radix(digits, 16)) {
            (6, Ok(rgb)) => Ok(Color::hex(rgb)),
            (8, Ok(rgba)) => Ok(Color::hex(rgba >> 8).with_alpha(rgba as u8)),
            _ => Err(Error::custom("a colour must be #rrggbb or #rrggbbaa")),
        }
    }
}

/// A picture is the bytes of its own file, in Base64.
pub mod picture {
    use base64::prelude::{BASE64_STANDARD, Engine};
    use smalltalk_mvc::graphics::Picture;

    use super::{Deserialize, Deserializer, Error, Serializer};

    pub fn serialize<S: Serializer>(picture: &Picture, output: S) -> Result<S::Ok, S::Error> {
        output.serialize_str(&BASE64_STANDARD.encode(picture.bytes()))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Picture, D::Error> {
        let text = String::deserialize(input)?;
        let bytes = BASE64_STANDARD.decode(text).map_err(Error::custom)?;
        Picture::from_bytes(bytes).map_err(Error::custom)
    }
}
