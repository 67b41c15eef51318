//! Settling pending input. Every view is asked before any discards its edits.

use std::cell::{RefCell, RefMut};

use rustc_hash::FxHashSet;

use super::Control;
use super::veto_reason::Occasion;
use crate::Ui;
use crate::base::{DeferredCall, Identity, ViewKey};
use crate::model::{AnyModel, Dependency};
use crate::view::ViewRef;

/// The rounds of questions that are under way, outermost first. A dialog that one opens can start
/// another.
#[derive(Default)]
pub(super) struct Vetoes {
    rounds: RefCell<Vec<Round>>,
}

/// One round of questions.
struct Round {
    occasion: Occasion,
    /// How many pop-ups were up when it began.
    pop_ups: usize,
    /// The views that have agreed, and need not be asked again.
    agreed: FxHashSet<ViewKey>,
    discards: Vec<Discard>,
}

/// What one view will throw away if all agree.
struct Discard {
    view: ViewKey,
    call: DeferredCall,
}

impl Discard {
    fn run(self, ui: &Ui) {
        if !ViewRef::at(ui, self.view).is_released() {
            ui.contain("Discarding", "edits", || (self.call)(ui));
        }
    }
}

/// The veto.
impl Control<'_> {
    /// Runs `questions` as one round, and returns what it does. No view is asked twice in a round,
    /// and none discards its edits unless the result is true. A `change_request` or a closing is a
    /// round by itself.
    ///
    /// ```
    /// # use mvc_core::*;
    /// async fn may_replace(cx: Control<'_>, letter: Model<String>, label: Model<String>) -> bool {
    ///     let questions = async {
    ///         letter.change_request(cx).await && label.change_request(cx).await
    ///     };
    ///     cx.ask_together(questions).await
    /// }
    /// ```
    pub async fn ask_together(self, questions: impl Future<Output = bool>) -> bool {
        self.ask_about(self.ui().present_occasion(), questions)
            .await
    }

    /// As [`ask_together`](Self::ask_together), for an occasion of its own.
    pub(super) async fn ask_about(
        self,
        occasion: Occasion,
        questions: impl Future<Output = bool>,
    ) -> bool {
        let round = OpenRound::begin(self.ui(), occasion);
        let all_agree = questions.await;
        if all_agree {
            round.commit();
        }
        all_agree
    }

    /// For [`update_request`](super::Controller::update_request): runs `discard` once every other
    /// view has agreed too. It never runs if one of them refuses, or if this view has been released
    /// by then.
    ///
    /// ```
    /// # use mvc_core::*;
    /// struct Drafter { draft: Model<String> }
    ///
    /// impl Controller for Drafter {
    ///     async fn update_request(&self, cx: Control<'_>) -> bool {
    ///         let draft = self.draft;
    ///         cx.once_all_agree(move |ui| draft.change(ui, String::clear));
    ///         true
    ///     }
    /// }
    /// ```
    pub fn once_all_agree(self, discard: impl FnOnce(&Ui) + 'static) {
        let ui = self.ui();
        let discard = Discard {
            view: self.view().key,
            call: Box::new(discard),
        };
        if let Some(mut round) = ui.present_round() {
            round.discards.push(discard);
        } else {
            discard.run(ui);
        }
    }

    /// Has each of `views` [accept its pending input](super::Controller::accept_pending_input), and
    /// returns whether all did. Call it before a command reads what they edit, as *Save* or *Print*
    /// does.
    ///
    /// ```
    /// # use mvc_core::*;
    /// async fn print(cx: Control<'_>, letter: Model<String>) {
    ///     let panes: Vec<_> = cx.view().top_view().with_all_sub_views().collect();
    ///     if cx.accept_pending_input_of(&panes).await {
    ///         println!("{}", letter.get(cx));
    ///     }
    /// }
    /// ```
    pub async fn accept_pending_input_of(self, views: &[ViewRef<'_>]) -> bool {
        let accept_each = async {
            for &view in views {
                if !self.controller_of(view).accept_pending_input().await {
                    return false;
                }
            }
            true
        };
        self.ask_together(accept_each).await
    }

    /// Asks each of `dependencies` whether its model may change, and stops at the first no.
    pub(super) async fn ask_dependents(self, dependencies: Vec<Dependency>) -> bool {
        let ui = self.ui();
        for dependency in dependencies {
            let Some(receiver) = dependency.receiver(ui) else {
                continue;
            };
            let agrees = if let Identity::View(key) = receiver.identity {
                // A view's controller answers for it. The view may be freed meanwhile.
                drop(receiver);
                self.controller_of(ViewRef::at(ui, key))
                    .update_request()
                    .await
            } else {
                let ask = || ui.on_loan(|| receiver.object.borrow_mut().update_request(ui));
                ui.contain("Asking", receiver.type_name, ask)
                    .unwrap_or(false)
            };
            if !agrees {
                return false;
            }
        }
        true
    }

    /// Runs the discards of this window now. It is about to close, while the round goes on for
    /// others.
    pub(super) fn discard_before_closing(self) {
        let ui = self.ui();
        let mut own = Vec::new();
        for round in ui.controllers.vetoes.rounds.borrow_mut().iter_mut() {
            let is_own = |discard: &mut Discard| self.view().encloses(discard.view);
            own.extend(round.discards.extract_if(.., is_own));
        }
        for discard in own {
            discard.run(ui);
        }
    }

    /// Returns whether this view has agreed already, in the present round.
    pub(super) fn has_agreed(self) -> bool {
        let ui = self.ui();
        let rounds = ui.controllers.vetoes.rounds.borrow();
        let mut present = rounds
            .iter()
            .rev()
            .take_while(|round| round.pop_ups == ui.input.pop_ups.count());
        present.any(|round| round.agreed.contains(&self.view().key))
    }

    pub(super) fn note_agreement(self) {
        if let Some(mut round) = self.ui().present_round() {
            round.agreed.insert(self.view().key);
        }
    }
}

/// The veto.
impl AnyModel {
    /// Asks each dependent in turn whether the model may change, and stops at the first no. A text
    /// pane with unsaved edits asks the user, which is why this is awaited. It discards them only
    /// if all agree.
    pub async fn change_request(self, cx: Control<'_>) -> bool {
        let questions = cx.ask_dependents(self.dependents(cx));
        cx.ask_about(Occasion::default(), questions).await
    }

    /// As [`change_request`](Self::change_request), without asking `requester`.
    pub async fn change_request_from(self, cx: Control<'_>, requester: Dependency) -> bool {
        let mut others = self.dependents(cx);
        others.retain(|&dependency| dependency != requester);
        cx.ask_about(Occasion::default(), cx.ask_dependents(others))
            .await
    }
}

impl Ui {
    /// Returns what the round that is under way is about. With none, that is a change.
    pub(super) fn present_occasion(&self) -> Occasion {
        let occasion = self.present_round().map(|round| round.occasion.clone());
        occasion.unwrap_or_default()
    }

    /// Returns the round that is under way, if any. What happens inside one of its dialogs is no
    /// part of it.
    fn present_round(&self) -> Option<RefMut<'_, Round>> {
        let rounds = self.controllers.vetoes.rounds.borrow_mut();
        let last = RefMut::filter_map(rounds, |rounds| rounds.last_mut()).ok()?;
        (last.pop_ups == self.input.pop_ups.count()).then_some(last)
    }
}

/// Ends a round when it is dropped, so that a refusal, a panic or a cancelled turn discards
/// nothing.
struct OpenRound<'ui> {
    ui: &'ui Ui,
    index: usize,
}

impl<'ui> OpenRound<'ui> {
    fn begin(ui: &'ui Ui, occasion: Occasion) -> Self {
        let mut rounds = ui.controllers.vetoes.rounds.borrow_mut();
        rounds.push(Round {
            occasion,
            pop_ups: ui.input.pop_ups.count(),
            agreed: FxHashSet::default(),
            discards: Vec::new(),
        });
        Self {
            ui,
            index: rounds.len() - 1,
        }
    }

    /// Runs the discards, or hands them to the round that this one is part of.
    fn commit(self) {
        let ui = self.ui;
        let mut rounds = ui.controllers.vetoes.rounds.borrow_mut();
        let Some(round) = rounds.drain(self.index..).next() else {
            return;
        };
        drop(rounds);
        if let Some(mut outer) = ui.present_round() {
            outer.agreed.extend(round.agreed);
            outer.discards.extend(round.discards);
        } else {
            for discard in round.discards {
                discard.run(ui);
            }
        }
    }
}

impl Drop for OpenRound<'_> {
    fn drop(&mut self) {
        self.ui
            .controllers
            .vetoes
            .rounds
            .borrow_mut()
            .truncate(self.index);
    }
}
