//! The values in the cases file, and when two count as the same.

use serde_json::{Value, json};
use smalltalk_mvc::graphics::{Insets, Point, Rect};

/// The questions whose results are rounded to whole pixels.
const IN_PIXELS: [&str; 4] = [
    "display_box",
    "inset_display_box",
    "display_transform",
    "apply_rounded",
];
const RELATIVE_TOLERANCE: f64 = 1e-5;

pub fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value
        .as_array()
        .unwrap_or_else(|| panic!("{value} is not a list"))
        .iter()
}

pub fn text(value: &Value) -> &str {
    value
        .as_str()
        .unwrap_or_else(|| panic!("{value} is not a name"))
}

/// Returns the number that `value` is, or the numbers that it lists.
fn numbers(value: &Value) -> Vec<f64> {
    match value.as_f64() {
        Some(number) => vec![number],
        None => items(value).flat_map(numbers).collect(),
    }
}

pub fn point(value: &Value) -> Point {
    match numbers(value)[..] {
        [both] => Point::new(both, both),
        [x, y] => Point::new(x, y),
        _ => panic!("{value} is not a point"),
    }
}

pub fn rect(value: &Value) -> Rect {
    let [left, top, right, bottom] = numbers(value)[..] else {
        panic!("{value} is not a rectangle")
    };
    Rect {
        left,
        top,
        right,
        bottom,
    }
}

/// Reads one width, or the four widths of a border.
pub fn border(value: &Value) -> Insets {
    match numbers(value)[..] {
        [all] => Insets::from(all),
        [left, top, right, bottom] => Insets {
            left,
            top,
            right,
            bottom,
        },
        _ => panic!("{value} is not a border"),
    }
}

/// Returns the edges that an `add_in` step gives, as fractions of the parent.
pub fn fractions(step: &Value) -> Rect {
    let origin = point(&step["origin"]);
    let extent = point(&step["extent"]);
    Rect {
        left: origin.x,
        top: origin.y,
        right: origin.x + extent.x,
        bottom: origin.y + extent.y,
    }
}

pub fn from_point(point: Point) -> Value {
    json!([point.x, point.y])
}

pub fn from_rect(rect: Rect) -> Value {
    json!([rect.left, rect.top, rect.right, rect.bottom])
}

/// Applies whichever of the two maps fits `shape`.
pub fn map_shape(
    shape: &Value,
    of_point: impl Fn(Point) -> Point,
    of_rect: impl Fn(Rect) -> Rect,
) -> Value {
    if numbers(shape).len() == 2 {
        from_point(of_point(point(shape)))
    } else {
        from_rect(of_rect(rect(shape)))
    }
}

fn is_empty(area: &Value) -> bool {
    let area = rect(area);
    area.right <= area.left || area.bottom <= area.top
}

/// Whether `result` counts as `expected`. Names and pixels must be equal, except that any empty box
/// is as good as another. An unrounded number may be off by the error of a 32-bit float.
pub fn agree(question: &str, result: &Value, expected: &Value) -> bool {
    if !expected[0].is_number() {
        return result == expected;
    }
    if question.ends_with("display_box") && is_empty(expected) && is_empty(result) {
        return true;
    }

    let result = numbers(result);
    let expected = numbers(expected);
    if IN_PIXELS.contains(&question) {
        return result == expected;
    }
    let is_close = |(result, expected): (&f64, &f64)| {
        (result - expected).abs() <= RELATIVE_TOLERANCE * expected.abs().max(1.0)
    };
    result.len() == expected.len() && result.iter().zip(&expected).all(is_close)
}

/// Whether no coordinate differs by more than a pixel. A hit test may go either way.
pub fn are_within_a_pixel(result: &Value, expected: &Value) -> bool {
    if !expected[0].is_number() {
        return true;
    }
    let mut pairs = numbers(result).into_iter().zip(numbers(expected));
    pairs.all(|(result, expected)| (result - expected).abs() <= 1.0)
}
