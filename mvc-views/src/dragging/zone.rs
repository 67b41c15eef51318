//! Making any view a target for drops.

use std::any::type_name;
use std::fmt::{self, Display};

use mvc_core::{Action, Control, DropMark, DropTarget, IntoView, Point, Refusal, ViewRef};

use crate::{Adorn, Kit};

/// What the handler of a drop returns, to say whether it took the payload.
///
/// | Returned | Means |
/// |---|---|
/// | `()`, `true` | It did |
/// | `false` | It did not, as when the user has answered no |
/// | `Ok` of one of these | The same |
/// | `Err` of anything with `Display` | It did not, and the user is shown why |
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say whether a drop was taken",
    note = "return `()` (end the closure with `;`), a `bool`, or a `Result` of one"
)]
pub trait DropReply: 'static {
    /// Returns whether the payload was taken, or what to tell the user.
    fn into_taken(self) -> Result<bool, Refusal>;
}

impl DropReply for () {
    fn into_taken(self) -> Result<bool, Refusal> {
        Ok(true)
    }
}

impl DropReply for bool {
    fn into_taken(self) -> Result<bool, Refusal> {
        Ok(self)
    }
}

impl<R: DropReply, E: Display + 'static> DropReply for Result<R, E> {
    fn into_taken(self) -> Result<bool, Refusal> {
        self.map_err(Refusal::new)?.into_taken()
    }
}

/// Makes any view that has not been added yet a target for drops.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn counter(count: Model<usize>) -> impl IntoView {
///     DisplayTextView::on(count).accepting_drops(async move |files: DroppedFiles, cx| {
///         count.change(cx, |count| *count += files.paths.len());
///     })
/// }
/// ```
pub trait AcceptDrops: IntoView + Sized {
    /// Runs `receive` with the view's control for each payload of type `P` that is dropped on it.
    /// `cx.cursor_in_view()` is where that was, until `receive` first asks the user something.
    #[must_use = "it does nothing until the result is added to a view"]
    fn accepting_drops<P: 'static, R: DropReply>(
        self,
        receive: impl AsyncFn(P, Control<'_>) -> R + 'static,
    ) -> impl IntoView<View = Self::View> {
        self.accepting_drops_if(|_| true, receive)
    }

    /// The same, for the payloads that `is_wanted`. The rest are left to the views around this one.
    #[must_use = "it does nothing until the result is added to a view"]
    fn accepting_drops_if<P: 'static, R: DropReply>(
        self,
        is_wanted: impl Fn(&P) -> bool + 'static,
        receive: impl AsyncFn(P, Control<'_>) -> R + 'static,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(|view| {
            view.add_drop_target(DropZone::new(receive).only_if(is_wanted));
        })
    }
}

impl<I: IntoView> AcceptDrops for I {}

/// The target that [`AcceptDrops`] adds: a whole view, which is highlighted. Give one to
/// [`ViewRef::add_drop_target`] for a view that exists already, such as a top view.
#[must_use]
pub struct DropZone<P> {
    is_wanted: Box<dyn Fn(&P) -> bool>,
    receive: Action<P, Result<bool, Refusal>>,
}

impl<P: 'static> DropZone<P> {
    /// A target that runs `receive` for each payload of type `P`.
    pub fn new<R: DropReply>(receive: impl AsyncFn(P, Control<'_>) -> R + 'static) -> Self {
        Self {
            is_wanted: Box::new(|_| true),
            receive: Action::new(async move |payload, cx: Control<'_>| {
                receive(payload, cx).await.into_taken()
            }),
        }
    }

    /// Declines the payloads that are not `is_wanted`.
    pub fn only_if(self, is_wanted: impl Fn(&P) -> bool + 'static) -> Self {
        Self {
            is_wanted: Box::new(is_wanted),
            ..self
        }
    }
}

impl<P: 'static> DropTarget for DropZone<P> {
    type Payload = P;

    fn mark(&self, view: ViewRef<'_>, payload: &P, _: Point) -> Option<DropMark> {
        (self.is_wanted)(payload).then(|| Kit::drop_highlight(view.shown_box()))
    }

    async fn receive(&self, cx: Control<'_>, payload: P, _: Point) -> Result<bool, Refusal> {
        self.receive.run(payload, cx).await
    }
}

impl<P> fmt::Debug for DropZone<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DropZone<{}>", type_name::<P>())
    }
}
