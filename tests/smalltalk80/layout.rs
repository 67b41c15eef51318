//! Checks our layout against the numbers that Smalltalk-80 printed.
//!
//! Each step of a case is the one call that an application would make. A view that is added at
//! fractions is put in a `Frame` and stays there, and no view gets a window that the case does not
//! give it. No expected value comes from the framework.
//!
//! Each result must be the printed one, unless a rule that we changed on purpose bears on it. Then
//! it must be what [`Rules`] works out with that rule changed. With none changed, `Rules` must
//! reproduce every printed result.

use std::collections::HashMap;

use serde_json::{Value, json};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::views::TreeError;

use crate::cases::{self, CaseFile, Outcome, Subject};
use crate::layout_rules::{Dialect, Rules};
use crate::values::{border, fractions, from_rect, map_shape, point, rect, text};

/// The cases of cases.json in which we differ on purpose, and in how many results.
const DIFFERENCES: [(&str, usize); 11] = [
    // A lone view with no window is 320 by 200, and not the size of the screen.
    ("view-default-window", 4),
    // The top view's window has the size that it was framed at, and not the screen's. Every box
    // and hit test is as printed.
    ("view-browser-paper-300x100", 1),
    ("view-browser-paper-600x400", 1),
    ("view-browser-paper-333x211", 1),
    ("view-browser-paper-301x102", 1),
    ("view-browser-v2-600x400", 1),
    ("view-browser-v2-333x211", 1),
    // Two halves fill a window that starts at 50, 20. In the original they start at 0, 0.
    ("view-in-offset-window", 6),
    // The original's window starts at -1, -1, and it ignores that origin. So it puts the edges at
    // 35% down and 75% across one pixel further on than the fractions do.
    ("view-in-system-browser", 10),
    // Framing a view that has no window of its own does not stretch its subviews.
    ("view-above", 5),
    // The parent grows to show a subview that is added late. The original clips it away.
    ("view-stale-default-window", 5),
];

#[test]
fn the_rules_reproduce_every_result_of_the_original() {
    let file = CaseFile::load();
    for case in file.cases("layout") {
        cases::assert_as_printed(&by_rules(&file, case, Dialect::Smalltalk80));
    }
}

#[test]
fn layouts_give_the_results_of_the_original_except_where_we_changed_a_rule() {
    let file = CaseFile::load();
    let mut failures = Vec::new();
    for case in file.cases("layout") {
        let outcomes = file.run(case, Views::default());
        for (outcome, by_our_rules) in outcomes.iter().zip(by_rules(&file, case, Dialect::Ours)) {
            let expected = if by_our_rules.is_as_printed() {
                &outcome.step["expect"]
            } else {
                &by_our_rules.result
            };
            if !outcome.agrees_with(expected) {
                failures.push(format!("{}, and not {expected}", outcome.report()));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn our_rules_differ_from_the_original_only_in_the_listed_cases() {
    let file = CaseFile::load();
    if !file.is_bundled {
        return;
    }
    let mut differences = Vec::new();
    for case in file.cases("layout") {
        let outcomes = by_rules(&file, case, Dialect::Ours);
        let count = outcomes
            .iter()
            .filter(|outcome| !outcome.is_as_printed())
            .count();
        if count > 0 {
            differences.push((text(&case["id"]), count));
        }
    }
    assert_eq!(differences, DIFFERENCES);
}

/// No printed case places a view sideways, or asks for the default window of a view with a border.
/// These numbers were not printed: they follow from the definitions in the file's `format`.
#[test]
fn views_placed_sideways_make_up_the_window_of_a_parent_with_a_border() {
    let case = json!({ "id": "sideways", "steps": [
        { "op": "create", "view": "top" },
        { "op": "set_border", "view": "top", "border": [1, 2, 3, 4] },
        { "op": "create", "view": "middle" },
        { "op": "set_window", "view": "middle", "window": [0, 0, 100, 50] },
        { "op": "add", "parent": "top", "view": "middle" },
        { "op": "create", "view": "left" },
        { "op": "set_window", "view": "left", "window": [0, 0, 30, 20] },
        { "op": "add_left_of", "parent": "top", "view": "left", "sibling": "middle" },
        { "op": "create", "view": "right" },
        { "op": "set_window", "view": "right", "window": [0, 0, 40, 60] },
        { "op": "add_right_of", "parent": "top", "view": "right", "sibling": "middle" },
        { "ask": "viewport", "view": "left", "expect": [-30, 0, 0, 20] },
        { "ask": "viewport", "view": "right", "expect": [100, 0, 140, 60] },
        { "ask": "window", "view": "top", "expect": [-31, -2, 143, 64] },
    ]});
    let file = CaseFile::load();
    cases::assert_as_printed(&by_rules(&file, &case, Dialect::Smalltalk80));
    cases::assert_as_printed(&file.run(&case, Views::default()));
}

fn by_rules<'a>(file: &CaseFile, case: &'a Value, dialect: Dialect) -> Vec<Outcome<'a>> {
    let screen = rect(&file.contents["screen"]);
    file.run(case, Rules::new(dialect, screen))
}

/// The framework's views of one case, by name.
#[derive(Default)]
struct Views {
    harness: Harness,
    by_name: HashMap<String, ViewId>,
}

impl Views {
    fn named(&self, name: &Value) -> ViewRef<'_> {
        self.harness.ui().view(self.by_name[text(name)])
    }

    fn name_of(&self, view: ViewRef<'_>) -> Value {
        let (name, _) = self
            .by_name
            .iter()
            .find(|(_, id)| **id == view.id())
            .unwrap();
        name.as_str().into()
    }

    /// Returns the place that a step adds its view at.
    fn place(&self, op: &str, step: &Value) -> Place {
        match op {
            "add" => Place::AS_IT_IS,
            "add_in" => {
                let edges = fractions(step);
                Frame::new(edges.left, edges.top, edges.right, edges.bottom).into()
            }
            "add_below" => Place::below(self.named(&step["sibling"])),
            "add_above" => Place::above(self.named(&step["sibling"])),
            "add_left_of" => Place::left_of(self.named(&step["sibling"])),
            "add_right_of" => Place::right_of(self.named(&step["sibling"])),
            "add_aligned" => Place::aligned(point(&step["point"]), point(&step["with"])),
            "add_viewport" => Place::viewport(rect(&step["viewport"])),
            "add_window_viewport" => {
                Place::window_viewport(rect(&step["window"]), rect(&step["viewport"]))
            }
            other => panic!("unknown op {other}"),
        }
    }
}

impl Subject for Views {
    fn perform(&mut self, op: &str, step: &Value) {
        if op == "create" {
            let id = self.harness.ui().view(PlainView).as_any().id();
            self.by_name.insert(text(&step["view"]).into(), id);
            return;
        }
        let view = self.named(&step["view"]);
        match op {
            "set_border" => view.set_border(border(&step["border"])),
            "set_window" => view.set_window(rect(&step["window"])),
            "set_window_viewport" => view
                .set_window(rect(&step["window"]))
                .set_viewport(rect(&step["viewport"])),
            "frame" => view.set_viewport(rect(&step["viewport"])),
            "remove" => view.remove_from_super_view(),
            "align" => view.align(point(&step["point"]), point(&step["with"])),
            "translate_by" => view.translate_by(point(&step["by"])),
            "scale_by" => view.scale_by(point(&step["by"])),
            "add_in" => self
                .named(&step["parent"])
                .add_sub_view(view, self.place(op, step))
                .set_border(border(&step["border"])),
            "insert_above" => {
                let parent = self.named(&step["parent"]);
                let sibling = self.named(&step["sibling"]);
                parent
                    .insert_sub_view(view, sibling, Place::above(sibling))
                    .unwrap()
            }
            _ => self
                .named(&step["parent"])
                .add_sub_view(view, self.place(op, step)),
        };
    }

    fn ask(&mut self, question: &str, step: &Value) -> Value {
        let view = self.named(&step["view"]);
        match question {
            "window" => from_rect(view.window()),
            "viewport" => from_rect(view.viewport()),
            "display_box" => from_rect(view.display_box()),
            "inset_display_box" => from_rect(view.inset_display_box()),
            "contains_point" => view.contains_point(point(&step["point"])).into(),
            "subview_containing" => {
                let child = view.sub_view_containing(point(&step["point"]));
                child.map(|child| self.name_of(child)).into()
            }
            "display_transform" => map_shape(
                &step["to"],
                |point| view.display_transform(point),
                |area| view.display_transform(area),
            ),
            "inverse_display_transform" => map_shape(
                &step["to"],
                |point| view.inverse_display_transform(point),
                |area| view.inverse_display_transform(area),
            ),
            "subviews" => view.sub_views().map(|child| self.name_of(child)).collect(),
            "superview" => view.super_view().map(|parent| self.name_of(parent)).into(),
            "top_view" => self.name_of(view.top_view()),
            "try_add" => {
                let parent = self.named(&step["parent"]);
                match parent.try_add_sub_view(view, Place::AS_IT_IS) {
                    Ok(_) => "added".into(),
                    Err(TreeError::Cycle) => "cyclic".into(),
                    Err(other) => other.to_string().into(),
                }
            }
            other => panic!("unknown question {other}"),
        }
    }
}
