//! Where the flow of control begins.

use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;

use super::{Control, ScheduledControllers};
use crate::Ui;
use crate::view::ViewRef;

impl Ui {
    /// Makes the controller of `root` the outermost control manager, and hands its loop to the
    /// scheduler.
    pub(crate) fn start_control_loop(self: &Rc<Self>, root: ViewRef<'_>) {
        self.controllers.root.set(root.key);
        root.make_permanent();
        ScheduledControllers::create(root);

        let ui = self.clone();
        self.scheduler.control_loop.start(Box::pin(async move {
            let mut turns = Box::pin(ui.give_manager_turns());
            poll_fn(|task| {
                // The scheduler polls this once in each round, which is worth one event.
                ui.input.numbers.allow_one_step();
                let outcome =
                    ui.contain("Running", "the control loop", || turns.as_mut().poll(task));
                // A panic gets this far only from the `Drop` of something in a manager's turn.
                if outcome.is_none() {
                    turns = Box::pin(ui.give_manager_turns());
                    task.waker().wake_by_ref();
                }
                Poll::<()>::Pending
            })
            .await;
        }));
    }

    /// Starts up the outermost control manager, and again whenever its turn ends. The stock one's
    /// ends only if it panics or is replaced.
    async fn give_manager_turns(&self) {
        let root = self.root_manager();
        loop {
            let cx = Control::of(root);
            cx.controller_of(root).start_up().await;
            // A manager whose turn ends at once must not be started up without end, so the loop
            // waits for something new. It does not wait if the manager has been replaced.
            cx.supervise("the control loop", cx.yield_now()).await;
            // Windows can still be closed under a manager that never takes control.
            if let Some(turn) = self.take_requested_turn() {
                turn.await;
            }
        }
    }

    /// Returns the view of the outermost control manager.
    pub(crate) fn root_manager(&self) -> ViewRef<'_> {
        ViewRef::at(self, self.controllers.root.get())
    }
}
