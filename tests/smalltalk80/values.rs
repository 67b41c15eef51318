//! The values in the cases file, and when two count as the same.

use serde_json::{Value, json};
use smalltalk_mvc::graphics::{Insets, Point, Rect};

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

fn numbers(value: &Value) -> Vec<f64> {
    value.as_f64().map_or_else(
        || items(value).flat_map(numbers).collect(),
        |number| vec![number],
    )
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

pub fn border(value: &Value) -> Insets {
    value.as_f64().map(Insets::from).unwrap_or_else(|| {
        let Rect {
            left,
            top,
            right,
            bottom,
        } = rect(value);
        Insets {
            left,
            top,
            right,
            bottom,
        }
    })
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

/// Compares by the file's own `tolerance`.
pub fn agree(question: &str, answer: &Value, step: &Value) -> bool {
    let expected = &step["expect"];
    if !expected[0].is_number() {
        return answer == expected;
    }
    if question.ends_with("display_box") && rect(expected).is_empty() && rect(answer).is_empty() {
        return true;
    }
    let in_pixels = matches!(
        question,
        "display_box" | "inset_display_box" | "display_transform" | "apply_rounded"
    );
    let tolerance = |expected: f64| match (in_pixels, step["half_pixel"] == true) {
        (true, true) => 1.0,
        (true, false) => 0.0,
        (false, _) => 1e-5 * expected.abs().max(1.0),
    };
    let (answer, expected) = (numbers(answer), numbers(expected));
    answer.len() == expected.len()
        && answer
            .iter()
            .zip(expected)
            .all(|(got, want)| (got - want).abs() <= tolerance(want))
}
