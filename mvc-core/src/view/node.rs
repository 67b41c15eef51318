use std::any::TypeId;
use std::cell::RefCell;
use std::rc::Rc;

use mvc_graphics::{Insets, Point, Rect};

use super::erased::ErasedView;
use super::geometry::Geometry;
use super::layout::Placement;
use super::sub_views::SubViews;
use super::{Colors, View};
use crate::control::ErasedController;
use crate::input::Cursor;
use crate::model::{AnyModel, Call, Dependency};
use crate::runtime::SurfaceId;
use crate::scheduler::TaskKey;

slotmap::new_key_type! {
    pub(crate) struct ViewKey;
}

/// The state that every view has, which in Smalltalk it would inherit from class View.
pub(crate) struct Node {
    pub object: Rc<RefCell<dyn ErasedView>>,
    pub type_id: TypeId,
    pub type_name: &'static str,
    pub model: Option<Dependency>,
    pub other_dependencies: Vec<Dependency>,
    pub tasks: Vec<TaskKey>,
    /// Views in other trees that are released with this one.
    pub owned: Vec<ViewKey>,
    pub released: bool,

    pub super_view: Option<ViewKey>,
    pub sub_views: SubViews,
    /// Its slot among the subviews of its super view.
    pub slot: usize,
    /// On a top view: where it shows.
    pub surface: Option<SurfaceId>,
    /// On a top view: who has the keyboard.
    pub keyboard: Option<ViewKey>,

    pub placement: Placement,
    pub window: Option<Rect>,
    pub border: Insets,
    pub preferred_size: Point,
    /// Present while the view is locked. The super view of a locked view is locked too.
    pub geometry: Option<Geometry>,

    pub colors: Colors,
    pub emphasized: bool,
    /// Whether the last that its controller heard of the keyboard was `keyboard_gained`.
    pub was_told_of_keyboard: bool,
    pub is_disabled: bool,
    pub is_hidden: bool,
    pub is_uncut: bool,
    pub keeps_proportions: bool,
    pub defers_keyboard: bool,
    pub needs_arranging: bool,
    pub arranges_on_resize: bool,
    /// Most views have none of these.
    pub extras: Option<Box<Extras>>,
    pub flashes: u32,
    pub cursor: Option<Cursor>,

    pub controller: Option<Rc<dyn ErasedController>>,
    /// Goes up when the controller is replaced, which ends the old one's turn.
    pub controller_epoch: u32,
    /// The sensor state that the controller last yielded in.
    pub seen: u64,
    /// How many activities of the controller are under way. The view is not freed meanwhile.
    pub running: u32,
}

#[derive(Default)]
pub(crate) struct Extras {
    pub tooltip: String,
    pub accessible_name: String,
    pub preferred_size: Option<Point>,
    pub on_release: Vec<Call>,
    /// Models that it keeps alive without depending on them.
    pub held: Vec<AnyModel>,
    /// How many of the tests for being enabled, and for being visible, do not hold.
    pub failed_to_enable: usize,
    pub failed_to_show: usize,
}

impl Node {
    pub(super) fn new<V: View>(view: V) -> Self {
        Self {
            type_name: view.type_name(),
            object: Rc::new(RefCell::new(view)),
            type_id: TypeId::of::<V>(),
            model: None,
            other_dependencies: Vec::new(),
            tasks: Vec::new(),
            owned: Vec::new(),
            released: false,
            super_view: None,
            sub_views: SubViews::default(),
            slot: 0,
            surface: None,
            keyboard: None,
            placement: Placement::default(),
            window: None,
            border: Insets::ZERO,
            preferred_size: Point::ZERO,
            geometry: None,
            colors: Colors::default(),
            emphasized: true,
            was_told_of_keyboard: false,
            is_disabled: false,
            is_hidden: false,
            is_uncut: false,
            keeps_proportions: false,
            defers_keyboard: false,
            needs_arranging: false,
            arranges_on_resize: false,
            extras: None,
            flashes: 0,
            cursor: None,
            controller: None,
            controller_epoch: 0,
            seen: 0,
            running: 0,
        }
    }
}
