//! What is stored for each view.

use std::any::TypeId;
use std::rc::Rc;

use mvc_graphics::{Insets, Point, Rect};

use super::coordinates::Placement;
use super::layout::Geometry;
use super::sub_views::SubViews;
use super::{Colors, ErasedView, Sizing, SurfaceId, ViewRef};
use crate::base::{DeferredCall, ViewKey};
use crate::model::{AnyModel, Dependency, Receiver};
use crate::scheduler::TaskId;

/// The state that every view has, which in Smalltalk it would inherit from class View. The layers
/// above keep their own state for a view, such as its controller, under the same key.
#[expect(clippy::struct_excessive_bools, reason = "the flags are independent")]
pub(crate) struct Node {
    /// The view's own value. Its models hold this too, as their dependent.
    pub(super) object: Rc<Receiver<dyn ErasedView>>,
    pub(super) type_id: TypeId,
    /// Most views have none of these.
    pub(super) extras: Option<Box<Extras>>,

    // Models and lifetime.
    pub(super) model: Option<Dependency>,
    pub(super) other_dependencies: Vec<Dependency>,
    pub(super) tasks: Vec<TaskId>,
    /// Views in other trees that are released with this one.
    pub(super) owned: Vec<ViewKey>,
    pub(super) is_released: bool,
    /// Whether it can never be released.
    pub(super) is_permanent: bool,
    /// How many [pins](ViewRef::pin) keep it from being freed.
    pub(super) pins: u32,

    // The tree.
    pub(super) super_view: Option<ViewKey>,
    pub(super) sub_views: SubViews,
    /// Its slot among the subviews of its super view.
    pub(super) slot: usize,
    /// Where it shows, if it has no super view.
    pub(super) surface: Option<SurfaceId>,

    // Layout.
    pub(super) placement: Placement,
    pub(super) window: Option<Rect>,
    pub(super) border: Insets,
    /// What it said when it was last measured.
    pub(super) preferred_size: Point,
    /// Present while the view is locked. The super view of a locked view is locked too.
    pub(super) geometry: Option<Geometry>,
    pub(super) is_uncut: bool,
    pub(super) keeps_proportions: bool,
    pub(super) needs_arranging: bool,
    pub(super) arranges_on_resize: bool,

    // Appearance.
    pub(super) colors: Colors,
    pub(super) is_emphasized: bool,
    pub(super) is_disabled: bool,
    pub(super) is_hidden: bool,
    /// How many flashes are under way.
    pub(super) flashes: u32,
}

/// The state that few views have.
#[derive(Default)]
pub(super) struct Extras {
    pub accessible_name: String,
    /// Overrides the size that the view itself would like.
    pub preferred_size: Option<Point>,
    pub sizing: Option<Sizing>,
    pub on_release: Vec<DeferredCall>,
    /// Models that it keeps alive without depending on them.
    pub held_models: Vec<AnyModel>,
    /// How many of the tests for being enabled do not hold.
    pub reasons_to_disable: usize,
    /// Whether one of those is that its binding has no subject.
    pub lacks_subject: bool,
    /// How many of the tests for being visible do not hold.
    pub reasons_to_hide: usize,
    /// Whether the pointer is on it only where it is on one of its subviews.
    pub lets_pointer_through: bool,
}

impl Node {
    /// Makes the node of a view whose value is in `object`, and has the type `type_id`.
    pub(crate) fn new(object: Rc<Receiver<dyn ErasedView>>, type_id: TypeId) -> Self {
        Self {
            object,
            type_id,
            extras: None,
            model: None,
            other_dependencies: Vec::new(),
            tasks: Vec::new(),
            owned: Vec::new(),
            is_released: false,
            is_permanent: false,
            pins: 0,
            super_view: None,
            sub_views: SubViews::default(),
            slot: 0,
            surface: None,
            placement: Placement::default(),
            window: None,
            border: Insets::ZERO,
            preferred_size: Point::ZERO,
            geometry: None,
            is_uncut: false,
            keeps_proportions: false,
            needs_arranging: false,
            arranges_on_resize: false,
            colors: Colors::default(),
            is_emphasized: true,
            is_disabled: false,
            is_hidden: false,
            flashes: 0,
        }
    }
}

/// Reaching a view's node. The whole table is borrowed meanwhile, so no closure that is given here
/// may run application code.
impl<V> ViewRef<'_, V> {
    /// Lends the node to `access`, unless the view has been freed.
    pub(super) fn node<R>(self, access: impl FnOnce(&mut Node) -> R) -> Option<R> {
        self.ui
            .views
            .nodes
            .borrow_mut()
            .get_mut(self.key)
            .map(access)
    }

    /// Returns whether `test` holds of the node. It does not, if the view has been freed.
    pub(super) fn node_is(self, test: impl FnOnce(&Node) -> bool) -> bool {
        self.ui.views.nodes.borrow().get(self.key).is_some_and(test)
    }

    /// Lends the extras to `change`, and makes them first if there are none.
    pub(super) fn change_extras<R>(self, change: impl FnOnce(&mut Extras) -> R) -> Option<R> {
        self.node(|node| change(node.extras.get_or_insert_default()))
    }

    /// Lends the extras to `access`, if there are any.
    pub(super) fn extras<R>(self, access: impl FnOnce(&mut Extras) -> R) -> Option<R> {
        self.node(|node| node.extras.as_deref_mut().map(access))?
    }
}
