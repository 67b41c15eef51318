use serde_json::Value;
use smalltalk_mvc::graphics::WindowingTransformation;

use crate::World;
use crate::values::{from_point, map_shape, point, rect, text};

pub fn make(recipe: &Value) -> WindowingTransformation {
    let mut map = match text(&recipe["make"]) {
        "identity" => WindowingTransformation::IDENTITY,
        "window_viewport" => {
            WindowingTransformation::new(rect(&recipe["window"]), rect(&recipe["viewport"]))
        }
        "scale_translation" => {
            let scale = Some(&recipe["scale"])
                .filter(|scale| !scale.is_null())
                .map(point);
            WindowingTransformation::from_parts(scale, point(&recipe["translation"]))
        }
        other => panic!("unknown make {other}"),
    };
    recipe["then"]
        .as_array()
        .into_iter()
        .flatten()
        .for_each(|step| map.perform(text(&step["op"]), step));
    map
}

impl World for WindowingTransformation {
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

    fn answer(&mut self, question: &str, step: &Value) -> Value {
        let to = &step["to"];
        match question {
            "scale" => from_point(self.scale()),
            "translation" => from_point(self.translation()),
            "no_scale" => (!self.has_scale()).into(),
            "apply" => map_shape(to, |p| self.apply(p), |r| self.apply(r)),
            "apply_inverse" => map_shape(to, |p| self.apply_inverse(p), |r| self.apply_inverse(r)),
            "apply_rounded" => {
                map_shape(to, |p| self.apply(p).rounded(), |r| self.apply(r).rounded())
            }
            other => panic!("unknown question {other}"),
        }
    }
}
