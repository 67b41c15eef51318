//! Reads and writes a path as SVG's path data.

use kurbo::{BezPath, PathEl, SvgParseError};

use super::{Path, hull_of};

/// Why [`Path::from_svg`] could not read its text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not SVG path data: {0}")]
pub struct PathError(String);

/// As SVG.
impl Path {
    /// Reads what an SVG `<path>` has in its attribute `d`. It refuses text that is not all path
    /// data, and numbers that are too large to draw.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// let corner = Path::from_svg("M0 0h4v3")?;
    /// assert_eq!(corner.bounds(), Rect::new(0, 0, 4, 3));
    /// assert_eq!(corner.to_svg(), "M0,0 L4,0 L4,3");
    /// # Ok::<(), PathError>(())
    /// ```
    pub fn from_svg(data: &str) -> Result<Self, PathError> {
        /// kurbo stops without an error at what it does not expect. So this is put after the data,
        /// to see whether it gets that far.
        const END_MARK: &str = " M7e200 0";
        const END: PathEl = PathEl::MoveTo(kurbo::Point::new(7e200, 0.0));

        // A plus sign is one such thing, where it starts a command's second set of numbers.
        let mut data = data.replace("e+", "e").replace("E+", "E").replace('+', " ");
        let out_of_range = || PathError("a number is out of range".into());
        if data.contains(['a', 'A']) && !has_only_moderate_numbers(&data) {
            return Err(out_of_range());
        }

        data.push_str(END_MARK);
        let mut parsed = BezPath::from_svg(&data).map_err(|error| PathError(describe(&error)))?;
        if parsed.pop() != Some(END) {
            return Err(PathError("it has a stray character or number".into()));
        }
        let path = Self::of(parsed.elements().to_vec());
        if !path.is_empty() && hull_of(&path.elements).is_none() {
            return Err(out_of_range());
        }
        Ok(path)
    }

    /// Writes it for the attribute `d` of an SVG `<path>`. The [even-odd rule](Self::even_odd) is
    /// no part of that: SVG has it in the attribute `fill-rule`.
    pub fn to_svg(&self) -> String {
        BezPath::from_vec(self.elements.clone()).to_svg()
    }
}

fn describe(error: &SvgParseError) -> String {
    match error {
        SvgParseError::UnknownCommand(letter) => format!("there is no command {letter}"),
        SvgParseError::UninitializedPath => "it does not start with M".into(),
        _ => "a number is missing".into(),
    }
}

/// Whether each number in `data` is zero, or neither huge nor tiny. kurbo makes more curves of an
/// arc the larger it is, without limit, and divides by the square of its length.
fn has_only_moderate_numbers(data: &str) -> bool {
    const MODERATE: std::ops::RangeInclusive<f64> = 1e-30..=1e12;

    let mut rest = data;
    while let Some(start) = rest.find(|next: char| next.is_ascii_digit() || next == '.') {
        let (number, after) = rest[start..].split_at(number_length(&rest[start..]));
        let value = number.parse().unwrap_or(0.0);
        if value != 0.0 && !MODERATE.contains(&value) {
            return false;
        }
        rest = after;
    }
    true
}

/// Returns the length of the unsigned number at the start of `text`. Nothing need come between two
/// numbers: `1.5.5` is 1.5 and 0.5.
fn number_length(text: &str) -> usize {
    fn after_digits(text: &str) -> &str {
        text.trim_start_matches(|next: char| next.is_ascii_digit())
    }

    let mut rest = after_digits(text);
    if let Some(fraction) = rest.strip_prefix('.') {
        rest = after_digits(fraction);
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        rest = after_digits(exponent.strip_prefix('-').unwrap_or(exponent));
    }
    text.len() - rest.len()
}
