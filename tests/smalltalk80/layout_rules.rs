//! The rules of layout as plain arithmetic, written from the `format` entry of cases.json. This
//! file runs none of the framework's geometry: it uses `Point` and `Rect` only to hold numbers.
//!
//! Each place where we differ from Smalltalk-80 on purpose is a `match` on [`Dialect`], and names
//! the tag that docs/smalltalk.md gives the difference.

use std::collections::HashMap;

use serde_json::Value;
use smalltalk_mvc::graphics::{Insets, Point, Rect};

use crate::cases::Subject;
use crate::values::{border, fractions, from_rect, map_shape, point, rect, text};

/// The preferred size of a view that states none, as a window.
const PREFERRED_WINDOW: Rect = Rect {
    left: 0.0,
    top: 0.0,
    right: 320.0,
    bottom: 200.0,
};

/// Whose rules to follow.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Smalltalk80,
    Ours,
}

/// The map `point * scale + offset`.
#[derive(Clone, Copy)]
struct Map {
    scale: Point,
    offset: Point,
}

impl Map {
    fn identity() -> Self {
        Self {
            scale: Point::new(1.0, 1.0),
            offset: Point::ZERO,
        }
    }

    fn between(window: Rect, viewport: Rect) -> Self {
        let from = extent(window);
        let to = extent(viewport);
        let scale = if from == to {
            Point::new(1.0, 1.0)
        } else {
            Point::new(to.x / from.x, to.y / from.y)
        };
        let offset = Point::new(
            viewport.left - window.left * scale.x,
            viewport.top - window.top * scale.y,
        );
        Self { scale, offset }
    }

    fn apply(self, point: Point) -> Point {
        Point::new(
            point.x * self.scale.x + self.offset.x,
            point.y * self.scale.y + self.offset.y,
        )
    }

    fn apply_inverse(self, point: Point) -> Point {
        Point::new(
            (point.x - self.offset.x) / self.scale.x,
            (point.y - self.offset.y) / self.scale.y,
        )
    }

    /// Returns the map that applies `inner` first, and then this one.
    fn after(self, inner: Self) -> Self {
        Self {
            scale: Point::new(self.scale.x * inner.scale.x, self.scale.y * inner.scale.y),
            offset: self.apply(inner.offset),
        }
    }
}

fn extent(area: Rect) -> Point {
    Point::new(area.right - area.left, area.bottom - area.top)
}

/// Returns a rectangle of the same extent, with its top left at 0, 0.
fn at_origin(area: Rect) -> Rect {
    let Point { x, y } = extent(area);
    Rect {
        left: 0.0,
        top: 0.0,
        right: x,
        bottom: y,
    }
}

fn map_corners(area: Rect, map: impl Fn(Point) -> Point) -> Rect {
    let origin = map(Point::new(area.left, area.top));
    let corner = map(Point::new(area.right, area.bottom));
    Rect {
        left: origin.x,
        top: origin.y,
        right: corner.x,
        bottom: corner.y,
    }
}

/// Returns the part of `area` whose edges are at `fractions` of its width and height.
fn part(area: Rect, fractions: Rect) -> Rect {
    let map = Map {
        scale: extent(area),
        offset: Point::new(area.left, area.top),
    };
    map_corners(fractions, |corner| map.apply(corner))
}

fn union(a: Rect, b: Rect) -> Rect {
    Rect {
        left: a.left.min(b.left),
        top: a.top.min(b.top),
        right: a.right.max(b.right),
        bottom: a.bottom.max(b.bottom),
    }
}

fn intersection(a: Rect, b: Rect) -> Rect {
    Rect {
        left: a.left.max(b.left),
        top: a.top.max(b.top),
        right: a.right.min(b.right),
        bottom: a.bottom.min(b.bottom),
    }
}

fn grown(area: Rect, by: Insets) -> Rect {
    Rect {
        left: area.left - by.left,
        top: area.top - by.top,
        right: area.right + by.right,
        bottom: area.bottom + by.bottom,
    }
}

fn shrunk(area: Rect, by: Insets) -> Rect {
    Rect {
        left: area.left + by.left,
        top: area.top + by.top,
        right: area.right - by.right,
        bottom: area.bottom - by.bottom,
    }
}

/// Rounds to whole pixels, halves away from zero.
fn rounded(point: Point) -> Point {
    Point::new(point.x.round(), point.y.round())
}

#[derive(Clone, Copy)]
enum Placement {
    Fixed(Map),
    /// The edges, as fractions of the parent's window. Only our dialect keeps them.
    Framed(Rect),
}

struct Node {
    window: Option<Rect>,
    placement: Placement,
    border: Insets,
    parent: Option<String>,
    children: Vec<String>,
}

/// The views of one case, by name, laid out by the rules of one dialect.
pub struct Rules {
    dialect: Dialect,
    screen: Rect,
    nodes: HashMap<String, Node>,
}

impl Rules {
    pub fn new(dialect: Dialect, screen: Rect) -> Self {
        Self {
            dialect,
            screen,
            nodes: HashMap::new(),
        }
    }

    fn node(&mut self, view: &str) -> &mut Node {
        self.nodes.get_mut(view).unwrap()
    }

    fn window(&mut self, view: &str) -> Rect {
        if let Some(window) = self.node(view).window {
            return window;
        }
        if let Placement::Framed(_) = self.node(view).placement {
            return at_origin(self.viewport(view));
        }
        let covered = self.area_of_children(view);
        match self.dialect {
            Dialect::Smalltalk80 => {
                let window = covered.unwrap_or(self.screen);
                self.node(view).window = Some(window);
                window
            }
            // `screen_window`: the last resort is the preferred size, and not the screen.
            // `frozen_window`: the default is not stored, so it follows the subviews.
            Dialect::Ours => covered.unwrap_or(PREFERRED_WINDOW),
        }
    }

    /// Returns what the children that are not in frames cover, plus the border.
    fn area_of_children(&mut self, view: &str) -> Option<Rect> {
        let mut viewports = Vec::new();
        for child in self.node(view).children.clone() {
            if let Placement::Fixed(_) = self.node(&child).placement {
                viewports.push(self.viewport(&child));
            }
        }
        let covered = viewports.into_iter().reduce(union)?;
        Some(grown(covered, self.node(view).border))
    }

    fn viewport(&mut self, view: &str) -> Rect {
        match self.node(view).placement {
            Placement::Fixed(map) => map_corners(self.window(view), |corner| map.apply(corner)),
            Placement::Framed(fractions) => match self.node(view).parent.clone() {
                Some(parent) => part(self.window(&parent), fractions),
                None => part(PREFERRED_WINDOW, fractions),
            },
        }
    }

    fn map_to_parent(&mut self, view: &str) -> Map {
        match self.node(view).placement {
            Placement::Fixed(map) => map,
            Placement::Framed(_) => Map::between(self.window(view), self.viewport(view)),
        }
    }

    fn map_to_display(&mut self, view: &str) -> Map {
        let own = self.map_to_parent(view);
        match self.node(view).parent.clone() {
            Some(parent) => self.map_to_display(&parent).after(own),
            None => own,
        }
    }

    fn display_box(&mut self, view: &str) -> Rect {
        let map = self.map_to_display(view);
        let whole = map_corners(self.window(view), |corner| rounded(map.apply(corner)));
        match self.node(view).parent.clone() {
            Some(parent) => intersection(whole, self.inset_display_box(&parent)),
            None => whole,
        }
    }

    fn inset_display_box(&mut self, view: &str) -> Rect {
        shrunk(self.display_box(view), self.node(view).border)
    }

    fn contains(&mut self, view: &str, point: Point) -> bool {
        let area = self.display_box(view);
        (area.left..area.right).contains(&point.x) && (area.top..area.bottom).contains(&point.y)
    }

    /// Returns the view, its parent, and so on up to its top view.
    fn with_ancestors(&self, view: &str) -> Vec<String> {
        let parent_of = |view: &String| self.nodes[view].parent.clone();
        std::iter::successors(Some(view.to_string()), parent_of).collect()
    }

    fn set_window_viewport(&mut self, view: &str, window: Rect, viewport: Rect) {
        self.node(view).window = Some(window);
        self.node(view).placement = Placement::Fixed(Map::between(window, viewport));
    }

    fn set_viewport(&mut self, view: &str, viewport: Rect) {
        let window = match self.dialect {
            Dialect::Smalltalk80 => self.window(view),
            // `frozen_window`: there is no stored default to stretch, so a view with no window
            // keeps its parent's units.
            Dialect::Ours => self.node(view).window.unwrap_or(at_origin(viewport)),
        };
        self.set_window_viewport(view, window, viewport);
    }

    fn place_at_fractions(&mut self, view: &str, parent: &str, fractions: Rect) {
        match self.dialect {
            Dialect::Smalltalk80 => {
                let viewport = part(at_origin(self.window(parent)), fractions);
                self.set_window_viewport(view, at_origin(viewport), viewport);
            }
            // `origin_ignored`: a frame is a part of the parent's window, wherever that is now.
            Dialect::Ours => self.node(view).placement = Placement::Framed(fractions),
        }
    }

    /// Applies `change` after the view's own map. A view in a frame leaves it.
    fn transform(&mut self, view: &str, change: Map) {
        let map = self.map_to_parent(view);
        if let Placement::Framed(_) = self.node(view).placement {
            self.node(view).window = Some(self.window(view));
        }
        self.node(view).placement = Placement::Fixed(change.after(map));
    }

    fn align(&mut self, view: &str, from: Point, to: Point) {
        let offset = Point::new(to.x - from.x, to.y - from.y);
        self.transform(
            view,
            Map {
                offset,
                ..Map::identity()
            },
        );
    }

    fn place_beside(&mut self, op: &str, view: &str, sibling: &str) {
        let own = self.viewport(view);
        let other = self.viewport(sibling);
        let own_corner = match op {
            "add_above" | "insert_above" => Point::new(own.left, own.bottom),
            "add_left_of" => Point::new(own.right, own.top),
            _ => Point::new(own.left, own.top),
        };
        let other_corner = match op {
            "add_below" => Point::new(other.left, other.bottom),
            "add_right_of" => Point::new(other.right, other.top),
            _ => Point::new(other.left, other.top),
        };
        self.align(view, own_corner, other_corner);
    }

    fn remove(&mut self, view: &str) {
        if let Some(parent) = self.node(view).parent.take() {
            self.node(&parent).children.retain(|child| child != view);
        }
    }

    /// Makes `view` a child of `parent`: just before the child `before`, or else the last.
    fn add(&mut self, view: &str, parent: &str, before: Option<&str>) {
        self.remove(view);
        self.node(view).parent = Some(parent.into());
        let children = &mut self.node(parent).children;
        let index = children
            .iter()
            .position(|child| Some(child.as_str()) == before);
        children.insert(index.unwrap_or(children.len()), view.into());
    }
}

impl Subject for Rules {
    fn perform(&mut self, op: &str, step: &Value) {
        let view = text(&step["view"]);
        if op.starts_with("add") {
            self.add(view, text(&step["parent"]), None);
        }
        match op {
            "create" => {
                let node = Node {
                    window: None,
                    placement: Placement::Fixed(Map::identity()),
                    border: Insets::ZERO,
                    parent: None,
                    children: Vec::new(),
                };
                self.nodes.insert(view.into(), node);
            }
            "add" => {}
            "remove" => self.remove(view),
            "set_border" => self.node(view).border = border(&step["border"]),
            "set_window" => self.node(view).window = Some(rect(&step["window"])),
            "set_window_viewport" | "add_window_viewport" => {
                self.set_window_viewport(view, rect(&step["window"]), rect(&step["viewport"]));
            }
            "frame" | "add_viewport" => self.set_viewport(view, rect(&step["viewport"])),
            "add_in" => {
                self.node(view).border = border(&step["border"]);
                self.place_at_fractions(view, text(&step["parent"]), fractions(step));
            }
            "add_below" | "add_above" | "add_left_of" | "add_right_of" => {
                self.place_beside(op, view, text(&step["sibling"]));
            }
            "insert_above" => {
                let sibling = text(&step["sibling"]);
                self.add(view, text(&step["parent"]), Some(sibling));
                self.place_beside(op, view, sibling);
            }
            "align" | "add_aligned" => {
                self.align(view, point(&step["point"]), point(&step["with"]));
            }
            "translate_by" => self.align(view, Point::ZERO, point(&step["by"])),
            "scale_by" => {
                let scale = point(&step["by"]);
                self.transform(
                    view,
                    Map {
                        scale,
                        ..Map::identity()
                    },
                );
            }
            other => panic!("unknown op {other}"),
        }
    }

    fn ask(&mut self, question: &str, step: &Value) -> Value {
        let view = text(&step["view"]);
        match question {
            "window" => from_rect(self.window(view)),
            "viewport" => from_rect(self.viewport(view)),
            "display_box" => from_rect(self.display_box(view)),
            "inset_display_box" => from_rect(self.inset_display_box(view)),
            "contains_point" => self.contains(view, point(&step["point"])).into(),
            "subview_containing" => {
                let point = point(&step["point"]);
                let mut children = self.node(view).children.clone().into_iter();
                children.rfind(|child| self.contains(child, point)).into()
            }
            "display_transform" => {
                let map = self.map_to_display(view);
                let to_display = |point| rounded(map.apply(point));
                map_shape(&step["to"], to_display, |area| {
                    map_corners(area, to_display)
                })
            }
            "inverse_display_transform" => {
                let map = self.map_to_display(view);
                let to_view = |point| map.apply_inverse(point);
                map_shape(&step["to"], to_view, |area| map_corners(area, to_view))
            }
            "subviews" => self.node(view).children.clone().into(),
            "superview" => self.node(view).parent.clone().into(),
            "top_view" => self.with_ancestors(view).pop().into(),
            "try_add" => {
                let parent = text(&step["parent"]);
                if self.with_ancestors(parent).iter().any(|name| name == view) {
                    return "cyclic".into();
                }
                self.add(view, parent, None);
                "added".into()
            }
            other => panic!("unknown question {other}"),
        }
    }
}
