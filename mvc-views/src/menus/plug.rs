//! How a pluggable view gets a menu from its model, and how a controller opens that menu.

use std::any::type_name;
use std::fmt;
use std::rc::Rc;

use mvc_core::{Action, AnyModel, Control, Keystroke, Model, Point, Rect, Ui, ViewId, ViewRef};

use super::MenuEntry;

/// A menu that a pluggable view can get from its model. `ActionMenu` is the stock one, and
/// has no privileges: a type of your own can be returned wherever that can.
///
/// To make one, implement [`serve`](Self::serve). The value is made afresh from the model for each
/// request, so it need hold only what this one showing needs.
///
/// - For [`MenuRequest::Open`], show the choices at the place given and wait, as with `PopUpMenu`,
///   `MenuController` or a pop-up of your own. Then do what is chosen to the receiver.
/// - For [`MenuRequest::Shortcut`], show nothing. Return [`MenuOutcome::Chosen`] only if the key is
///   one of yours, since it then goes no further.
/// - In a menu bar, call [`accept_pending_input_in_window`](crate::accept_pending_input_in_window)
///   before changing the model, so that the change sees what the user has typed.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// /// Has only one choice, and so makes it without asking.
/// struct Reverse;
///
/// impl Menu<Vec<u8>> for Reverse {
///     async fn serve(
///         self,
///         cx: Control<'_>,
///         request: MenuRequest,
///         numbers: Model<Vec<u8>>,
///     ) -> MenuOutcome {
///         match request {
///             MenuRequest::Open(_) => {}
///             MenuRequest::Shortcut(key) if Keystroke::command('r').matches(&key) => {}
///             _ => return MenuOutcome::Nothing,
///         }
///         numbers.change(cx, |numbers| numbers.reverse());
///         MenuOutcome::Chosen
///     }
/// }
///
/// fn list(numbers: Model<Vec<u8>>) -> impl IntoView {
///     SelectionInListView::on(numbers).rows(Vec::len, |all, row| all[row]).menu(|_| Reverse)
/// }
/// ```
#[expect(async_fn_in_trait, reason = "menus never leave the UI thread")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu for a `{M}`",
    note = "return an `ActionMenu<{M}>`"
)]
pub trait Menu<M>: 'static {
    /// Opens, or looks for a shortcut, and does what is chosen to `receiver`. For a request that it
    /// does not know it returns [`MenuOutcome::Nothing`].
    async fn serve(self, cx: Control<'_>, request: MenuRequest, receiver: Model<M>) -> MenuOutcome;

    /// Returns its choices as commands on `receiver`, for the palette to list. By default none.
    fn entries(self, _ui: &Ui, _receiver: Model<M>) -> Vec<MenuEntry>
    where
        Self: Sized,
    {
        Vec::new()
    }
}

/// A view's menu, which is made afresh from the view's model each time that it is needed. The view
/// keeps one, and gives its controller a clone, which is cheap.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct MenuOpener(MenuSource);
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
pub struct MenuSource {
    serve: Action<MenuRequest, MenuOutcome>,
    list: Rc<ListEntries>,
    models: Rc<[AnyModel]>,
}

type ListEntries = dyn Fn(ViewRef<'_>) -> Vec<MenuEntry>;

impl MenuSource {
    /// Keeps `menu`, which makes the menu. Its model is that of the view whose controller uses it,
    /// and must be an `M`. While that view has no model, nothing can be chosen.
    ///
    /// # Panics
    /// Not here, but in [`open`](Self::open) and [`offer_key`](Self::offer_key), if that model is
    /// not an `M`.
    pub fn new<M: 'static, U: Menu<M>>(menu: impl Fn(&M) -> U + 'static) -> Self {
        let menu = Rc::new(menu);
        let listed_menu = Rc::clone(&menu);
        let list = move |view: ViewRef<'_>| match view.model().and_then(|any| any.of_type(view)) {
            Some(model) => model.read(view, &*listed_menu).entries(view.ui(), model),
            None => Vec::new(),
        };
        let serve = async move |request, cx: Control<'_>| {
            let Some(model) = cx.view().model().filter(|model| model.is_alive(cx)) else {
                return MenuOutcome::Nothing;
            };
            let Some(model) = model.of_type::<M>(cx) else {
                panic!(
                    "this menu is made from a model of type {}, but the {} whose controller uses \
                     it has a model of another type",
                    type_name::<M>(),
                    cx.view().type_name()
                );
            };
            model.read(cx, &*menu).serve(cx, request, model).await
        };
        Self::from_parts(serve, list, Vec::new())
    }

    /// Returns the source of a menu that is not made from its view's model, as a `CommandMenu` is
    /// not. `serve` and `list` do what the methods of a [`Menu`] do, and use `models`.
    pub fn from_parts(
        serve: impl AsyncFn(MenuRequest, Control<'_>) -> MenuOutcome + 'static,
        list: impl Fn(ViewRef<'_>) -> Vec<MenuEntry> + 'static,
        models: Vec<AnyModel>,
    ) -> Self {
        Self {
            serve: Action::new(serve),
            list: Rc::new(list),
            models: models.into(),
        }
    }

    /// Returns the models that the menu uses, apart from its view's. The view keeps them alive.
    pub fn models(&self) -> &[AnyModel] {
        &self.models
    }

    /// Returns the commands that the menu has at this moment, as the menu of `view`.
    pub fn entries(&self, view: ViewRef<'_>) -> Vec<MenuEntry> {
        (self.list)(view)
    }

    /// Opens the menu at `place`, waits for the choice, and does what is chosen.
    ///
    /// # Panics
    /// If the view that has control has a model of another type than the menu is made from.
    pub async fn open(&self, cx: Control<'_>, place: impl Into<MenuPlace>) -> MenuOutcome {
        self.serve.run(MenuRequest::Open(place.into()), cx).await
    }

    /// Asks the menu to [open over an editor](MenuRequest::OpenOverEditor).
    ///
    /// # Panics
    /// If the view that has control has a model of another type than the menu is made from.
    pub async fn open_over_editor(
        &self,
        cx: Control<'_>,
        place: MenuPlace,
        editor: ViewId,
    ) -> MenuOutcome {
        let request = MenuRequest::OpenOverEditor { place, editor };
        self.serve.run(request, cx).await
    }

    /// Does the enabled item whose shortcut is `key`, and returns whether there is one.
    ///
    /// # Panics
    /// If the view that has control has a model of another type than the menu is made from.
    pub async fn offer_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.serve.run(MenuRequest::Shortcut(key.clone()), cx).await == MenuOutcome::Chosen
    }
}

/// Has a pane keep the models of its menu alive. It does not depend on them, since it would then be
/// asked about its edits before they change.
pub(crate) fn keep_menu_alive(pane: ViewRef<'_>, menu: Option<&MenuSource>) {
    for &model in menu.map_or(&[][..], MenuSource::models) {
        pane.keep_alive(model);
    }
}

impl fmt::Debug for MenuSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuSource").finish_non_exhaustive()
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
    /// To open from a menu bar while a cell is being edited, if it has *Cut*, *Paste* or the like.
    /// Those act on the editor's text, which has the keyboard. Before any other item acts, the
    /// editor must [accept](Control::accept_pending_input_of) that text.
    ///
    /// If the outcome is [`MenuOutcome::Nothing`], the cell is accepted and the menu is asked to
    /// [open](Self::Open) as usual. So a menu that has opened returns
    /// [`MenuOutcome::Dismissed`] in place of that.
    OpenOverEditor {
        /// Where to open.
        place: MenuPlace,
        /// The view that holds the text.
        editor: ViewId,
    },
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
    /// It opened [over an editor](MenuRequest::OpenOverEditor), and no item acted.
    Dismissed,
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
