//! How a pluggable view gets a menu from its model, and how a controller opens that menu.

use std::fmt;

use mvc_core::{Action, Control, Keystroke, Model, Point, Rect};

use crate::adaptor::model_of;

/// A menu that a pluggable view can get from its model. `ActionMenu` is the stock one.
#[expect(async_fn_in_trait, reason = "menus never leave the UI thread")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu for a `{M}`",
    note = "return an `ActionMenu<{M}>`"
)]
pub trait Menu<M>: 'static {
    /// Opens, or looks for a shortcut, and does what is chosen to `receiver`. For a request that it
    /// does not know it returns [`MenuOutcome::Nothing`].
    async fn serve(self, cx: Control<'_>, request: MenuRequest, receiver: Model<M>) -> MenuOutcome;
}

/// A view's menu, which is made afresh from the view's model each time that it is needed. The view
/// keeps one, and gives its controller a clone, which is cheap.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct MenuOpener(MenuAction);
///
/// impl Controller for MenuOpener {
///     async fn yellow_button_activity(&self, cx: Control<'_>) {
///         self.0.open(cx, cx.sensor().cursor_point()).await;
///     }
///
///     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
///         if !self.0.offer_key(cx, &key).await {
///             defaults::key_activity(self, cx, key).await;
///         }
///     }
/// }
/// ```
#[derive(Clone)]
pub struct MenuAction(Action<MenuRequest, MenuOutcome>);

impl MenuAction {
    /// Keeps `menu`, which makes the menu. Its model is that of the view whose controller uses it,
    /// and must be an `M`. While that view has no model, nothing can be chosen.
    pub fn new<M: 'static, U: Menu<M>>(menu: impl Fn(&M) -> U + 'static) -> Self {
        Self(Action::new(async move |request, cx: Control<'_>| {
            let Some(model) = model_of(cx.view()) else {
                return MenuOutcome::Nothing;
            };
            model.read(cx, &menu).serve(cx, request, model).await
        }))
    }

    /// Opens the menu at `place`, waits for the choice, and does what is chosen.
    pub async fn open(&self, cx: Control<'_>, place: impl Into<MenuPlace>) -> MenuOutcome {
        self.0.run(MenuRequest::Open(place.into()), cx).await
    }

    /// Does the enabled item whose shortcut is `key`, and returns whether there is one.
    pub async fn offer_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.0.run(MenuRequest::Shortcut(key.clone()), cx).await == MenuOutcome::Chosen
    }
}

impl fmt::Debug for MenuAction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuAction").finish_non_exhaustive()
    }
}

/// What is asked of a [`Menu`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum MenuRequest {
    /// To open.
    Open(MenuPlace),
    /// To choose the item that has this key, if one has.
    Shortcut(Keystroke),
}

/// How a [`MenuRequest`] ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MenuOutcome {
    /// An item was chosen.
    Chosen,
    /// None was.
    Nothing,
    /// The user went on to the one of [`MenuPlace::bar_titles`] that has this index. The bar's
    /// controller then opens that title's menu.
    Neighbour(usize),
}

/// Where a menu opens, in display coordinates. A point converts into the place of a pop-up menu,
/// and a rectangle into that of one which hangs from it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MenuPlace {
    /// The menu hangs from this, and is at least as wide. For a pop-up menu it is empty.
    pub anchor: Rect,
    /// The item that is highlighted as the menu opens.
    pub highlight: Option<usize>,
    /// For a menu of a menu bar: where all the titles are. The anchor is one of them.
    pub bar_titles: Vec<Rect>,
}

impl From<Point> for MenuPlace {
    fn from(point: Point) -> Self {
        Rect::from_corners(point, point).into()
    }
}

impl From<Rect> for MenuPlace {
    fn from(anchor: Rect) -> Self {
        Self {
            anchor,
            ..Self::default()
        }
    }
}
