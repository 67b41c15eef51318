//! Smalltalk fixes a default window at its first use, and places a fraction once. Our layout is
//! live, so this fixes the same things at the same moments, and hands the screen in as a window.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use serde_json::Value;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::views::TreeError;

use crate::World;
use crate::values::{border, from_rect, map_shape, point, rect, text};

pub struct Views {
    harness: Harness,
    screen: Rect,
    by_name: HashMap<String, ViewId>,
    with_window: RefCell<HashSet<ViewId>>,
}

impl Views {
    pub fn on_screen(screen: Rect) -> Self {
        Self {
            harness: Harness::new(),
            screen,
            by_name: HashMap::new(),
            with_window: RefCell::default(),
        }
    }

    fn named(&self, name: &Value) -> ViewRef<'_> {
        self.harness.ui().view(self.by_name[text(name)])
    }

    fn name_of(&self, view: ViewRef<'_>) -> Value {
        self.by_name
            .iter()
            .find(|(_, id)| **id == view.id())
            .map(|(name, _)| name.as_str())
            .into()
    }

    fn set_window<'a>(&self, view: ViewRef<'a>, window: Rect) -> ViewRef<'a> {
        self.with_window.borrow_mut().insert(view.id());
        view.set_window(window)
    }

    fn need_window<'a>(&self, view: ViewRef<'a>) -> ViewRef<'a> {
        if self.with_window.borrow().contains(&view.id()) {
            return view;
        }
        view.sub_views()
            .for_each(|child| _ = self.need_window(child));
        self.set_window(
            view,
            if view.sub_views().len() == 0 {
                self.screen
            } else {
                view.window()
            },
        )
    }

    fn need_box<'a>(&self, view: ViewRef<'a>) -> ViewRef<'a> {
        self.need_window(view)
            .super_view()
            .map(|parent| self.need_box(parent));
        view
    }

    fn add_in<'a>(&self, parent: ViewRef<'_>, view: ViewRef<'a>, step: &Value) -> ViewRef<'a> {
        parent
            .add_sub_view(view, Place::AS_IT_IS)
            .set_border(border(&step["border"]));
        let outer = self.need_window(parent).window();
        let part = Rect::from_extent(point(&step["origin"]), point(&step["extent"]));
        self.set_window(
            view,
            Rect::from_extent(Point::ZERO, outer.extent() * part.extent()),
        );
        view.set_frame(Frame::new(part.left, part.top, part.right, part.bottom));
        // Moving it takes it out of its frame. The original ignores the origin of the parent's
        // window.
        view.translate_by(-outer.origin())
    }

    fn add<'a>(&'a self, op: &str, view: ViewRef<'a>, step: &Value) -> ViewRef<'a> {
        let (parent, view) = (self.named(&step["parent"]), view.remove_from_super_view());
        let beside = || {
            (
                self.need_window(view),
                self.need_window(self.named(&step["sibling"])),
            )
                .1
        };
        match op {
            "add_in" => return self.add_in(parent, view, step),
            "insert_above" => {
                return parent
                    .insert_sub_view(view, beside(), Place::above(beside()))
                    .unwrap();
            }
            "add_viewport" => _ = self.need_window(view),
            "add_window_viewport" => _ = self.with_window.borrow_mut().insert(view.id()),
            _ => {}
        }
        let place = match op {
            "add" => Place::AS_IT_IS,
            "add_below" => Place::below(beside()),
            "add_above" => Place::above(beside()),
            "add_left_of" => Place::left_of(beside()),
            "add_right_of" => Place::right_of(beside()),
            "add_aligned" => Place::aligned(point(&step["point"]), point(&step["with"])),
            "add_viewport" => Place::viewport(rect(&step["viewport"])),
            "add_window_viewport" => {
                Place::window_viewport(rect(&step["window"]), rect(&step["viewport"]))
            }
            other => panic!("unknown op {other}"),
        };
        parent.add_sub_view(view, place)
    }

    fn hit_test(&self, question: &str, view: ViewRef<'_>, at: Point) -> Value {
        if question == "contains_point" {
            return self.need_box(view).contains_point(at).into();
        }
        view.sub_views()
            .rfind(|&child| self.need_box(child).contains_point(at));
        view.sub_view_containing(at)
            .map(|child| self.name_of(child))
            .into()
    }
}

impl World for Views {
    fn perform(&mut self, op: &str, step: &Value) {
        if op == "create" {
            let id = self.harness.ui().view(PlainView).as_any().id();
            self.by_name.insert(text(&step["view"]).into(), id);
            return;
        }
        let view = self.named(&step["view"]);
        match op {
            "set_border" => view.set_border(border(&step["border"])),
            "set_window" => self.set_window(view, rect(&step["window"])),
            "set_window_viewport" => self
                .set_window(view, rect(&step["window"]))
                .set_viewport(rect(&step["viewport"])),
            "frame" => self.need_window(view).set_viewport(rect(&step["viewport"])),
            "remove" => view.remove_from_super_view(),
            "align" => view.align(point(&step["point"]), point(&step["with"])),
            "translate_by" => view.translate_by(point(&step["by"])),
            "scale_by" => view.scale_by(point(&step["by"])),
            _ => self.add(op, view, step),
        };
    }

    fn answer(&mut self, question: &str, step: &Value) -> Value {
        let (view, to) = (self.named(&step["view"]), &step["to"]);
        match question {
            "window" => from_rect(self.need_window(view).window()),
            "viewport" => from_rect(self.need_window(view).viewport()),
            "display_box" => from_rect(self.need_box(view).display_box()),
            "inset_display_box" => from_rect(self.need_box(view).inset_display_box()),
            "contains_point" | "subview_containing" => {
                self.hit_test(question, view, point(&step["point"]))
            }
            "display_transform" => map_shape(
                to,
                |p| view.display_transform(p),
                |r| view.display_transform(r),
            ),
            "inverse_display_transform" => map_shape(
                to,
                |p| view.inverse_display_transform(p),
                |r| view.inverse_display_transform(r),
            ),
            "subviews" => view.sub_views().map(|child| self.name_of(child)).collect(),
            "superview" => view.super_view().map(|parent| self.name_of(parent)).into(),
            "top_view" => self.name_of(view.top_view()),
            "try_add" => match self
                .named(&step["parent"])
                .try_add_sub_view(view, Place::AS_IT_IS)
            {
                Ok(_) => "added".into(),
                Err(TreeError::Cycle) => "cyclic".into(),
                Err(other) => other.to_string().into(),
            },
            other => panic!("unknown question {other}"),
        }
    }

    fn is_near_miss(&mut self, step: &Value) -> bool {
        let Some(at) = step.get("point").map(point) else {
            return false;
        };
        let mut neighbours = (-1..=1).flat_map(|x| (-1..=1).map(move |y| at + (x, y).into()));
        neighbours.any(|near| {
            self.hit_test(text(&step["ask"]), self.named(&step["view"]), near) == step["expect"]
        })
    }
}
