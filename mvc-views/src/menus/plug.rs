use mvc_core::{Action, Control, Keystroke, Model, Point, Rect};

use crate::plugging::adaptor::model_of;

/// A menu that a pluggable view can get from its model. `ActionMenu` is the only one; this trait is
/// not for implementing.
#[allow(async_fn_in_trait, reason = "menus never leave the UI thread")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu for a `{M}`",
    note = "return an `ActionMenu<{M}>`"
)]
pub trait Menu<M>: 'static {
    /// Opens, or looks for a shortcut, and does what is chosen to `receiver`.
    #[doc(hidden)]
    async fn serve(self, cx: Control<'_>, request: MenuRequest, receiver: Model<M>) -> MenuOutcome;
}

/// A view's menu, which is made afresh from its model each time that it is run.
#[doc(hidden)]
pub type MenuAction = Action<MenuRequest, MenuOutcome>;

/// What is asked of a [`Menu`].
#[derive(Clone, Debug)]
#[doc(hidden)]
pub enum MenuRequest {
    /// To open.
    Open(MenuPlace),
    /// To choose the item that has this key, if one has.
    Shortcut(Keystroke),
}

/// Where a menu opens, in display coordinates. A point converts into the place of a pop-up menu,
/// and a rectangle into that of one which hangs from it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MenuPlace {
    /// The menu hangs from this, and is at least as wide.
    #[doc(hidden)]
    pub under: Rect,
    /// The item to start on.
    #[doc(hidden)]
    pub highlight: Option<usize>,
    /// In a menu bar: the titles, one of which it hangs from.
    #[doc(hidden)]
    pub titles: Vec<Rect>,
}

/// How a [`MenuRequest`] ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum MenuOutcome {
    /// An item was chosen.
    Chosen,
    /// None was.
    Nothing,
    /// The user went on to this title of the menu bar.
    Neighbour(usize),
}

impl MenuPlace {
    /// Hanging from `area`.
    #[doc(hidden)]
    pub fn under(area: Rect) -> Self {
        Self {
            under: area,
            ..Self::default()
        }
    }
}

impl From<Point> for MenuPlace {
    fn from(point: Point) -> Self {
        Self::under(Rect::from_corners(point, point))
    }
}

impl From<Rect> for MenuPlace {
    fn from(area: Rect) -> Self {
        Self::under(area)
    }
}

impl From<Point> for MenuRequest {
    fn from(point: Point) -> Self {
        Self::Open(point.into())
    }
}

pub(crate) fn menu_action<M: 'static, U: Menu<M>>(menu: impl Fn(&M) -> U + 'static) -> MenuAction {
    Action::new(
        async move |request, cx: Control<'_>| match model_of(cx.view()) {
            Some(model) => model.read(cx, &menu).serve(cx, request, model).await,
            None => MenuOutcome::Nothing,
        },
    )
}
