//! Checks `WindowingTransformation` against the numbers that Smalltalk-80 printed.

use serde_json::Value;
use smalltalk_mvc::graphics::WindowingTransformation;

use crate::cases::{self, CaseFile, Subject};
use crate::values::{from_point, map_shape, point, rect, text};

#[test]
fn transformations_give_the_results_of_the_original() {
    let file = CaseFile::load();
    for case in file.cases("transformation") {
        cases::assert_as_printed(&file.run(case, make(&case["transformation"])));
    }
}

fn make(recipe: &Value) -> WindowingTransformation {
    let mut map = match text(&recipe["make"]) {
        "identity" => WindowingTransformation::IDENTITY,
        "window_viewport" => {
            WindowingTransformation::new(rect(&recipe["window"]), rect(&recipe["viewport"]))
        }
        "scale_translation" => {
            let scale = match &recipe["scale"] {
                Value::Null => None,
                scale => Some(point(scale)),
            };
            WindowingTransformation::from_parts(scale, point(&recipe["translation"]))
        }
        other => panic!("unknown make {other}"),
    };
    if let Some(steps) = recipe["then"].as_array() {
        for step in steps {
            map.perform(text(&step["op"]), step);
        }
    }
    map
}

impl Subject for WindowingTransformation {
    fn perform(&mut self, op: &str, step: &Value) {
        *self = match op {
            "scale_by" => self.scale_by(point(&step["by"])),
            "translate_by" => self.translate_by(point(&step["by"])),
            "scroll_by" => self.scroll_by(point(&step["by"])),
            "align" => self.align(point(&step["point"]), point(&step["with"])),
            "compose" => self.compose(make(&step["inner"])),
            other => panic!("unknown op {other}"),
        };
    }

    fn ask(&mut self, question: &str, step: &Value) -> Value {
        let to = &step["to"];
        match question {
            "scale" => from_point(self.scale()),
            "translation" => from_point(self.translation()),
            "no_scale" => (!self.has_scale()).into(),
            "apply" => map_shape(to, |point| self.apply(point), |area| self.apply(area)),
            "apply_inverse" => map_shape(
                to,
                |point| self.apply_inverse(point),
                |area| self.apply_inverse(area),
            ),
            "apply_rounded" => map_shape(
                to,
                |point| self.apply(point).rounded(),
                |area| self.apply(area).rounded(),
            ),
            other => panic!("unknown question {other}"),
        }
    }
}
