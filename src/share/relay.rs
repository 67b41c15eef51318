//! The UI's side of sharing: a task that passes guests' input in and frames out. It sleeps while
//! nothing happens, and paints nothing while there is no guest.

use std::future::poll_fn;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use mvc_core::host::Mirror;
use mvc_core::{Rect, Ui, ViewRef};

use super::hub::Hub;

const TICK: Duration = Duration::from_millis(16);
/// The most events that the local user's next one can find ahead of it.
const MOST_QUEUED_EVENTS: usize = 64;

/// Dropped when the window closes, since the task is tied to its top view.
struct Relay {
    mirror: Mirror,
    hub: Arc<Hub>,
}

pub(super) fn start(top: ViewRef<'_>, mirror: Mirror, hub: Arc<Hub>) {
    let mut relay = Relay { mirror, hub };
    top.fork(async move |ui| {
        while relay.wait_for_work().await {
            relay.publish_frame(ui);
            relay.pass_input(ui);
            ui.delay(TICK).await;
        }
    });
}

impl Relay {
    /// Answers false once sharing has stopped and the last drags are cancelled.
    async fn wait_for_work(&self) -> bool {
        poll_fn(|task| {
            let mut state = self.hub.lock();
            state.ui_waker = Some(task.waker().clone());
            let has_news = !state.guests.is_empty()
                && (self.mirror.is_damaged(task.waker()) || self.mirror.pointer() != state.pointer);
            match has_news || state.wants_frame || !state.inbox.is_empty() {
                false if !state.is_closed => Poll::Pending,
                has_work => Poll::Ready(has_work),
            }
        })
        .await
    }

    fn pass_input(&self, ui: &Ui) {
        while ui.event_queue().len() < MOST_QUEUED_EVENTS
            && let Some((guest, events)) = self.hub.change(|state| state.inbox.pop_front())
        {
            events
                .into_iter()
                .for_each(|event| self.mirror.post(ui, guest, event));
        }
    }

    fn publish_frame(&mut self, ui: &Ui) {
        let is_watched = self
            .hub
            .change(|state| state.wants_frame || !state.guests.is_empty());
        if !is_watched {
            return;
        }
        let damage = self
            .mirror
            .repaint(ui)
            .into_iter()
            .map(|it| Rect::new(it.left, it.top, it.right, it.bottom));
        let news = damage
            .reduce(Rect::union)
            .map(|area| (area, Arc::new(self.mirror.form().clone())));
        self.hub.change(|state| {
            state.wants_frame = false;
            state.pointer = self.mirror.pointer();
            state.draw_pointers();
            let Some((area, frame)) = news else { return };
            // After a window shrinks, what it no longer covers has changed too.
            let old = Rect::new(0, 0, state.frame.width(), state.frame.height());
            let has_resized =
                (frame.width(), frame.height()) != (state.frame.width(), state.frame.height());
            state
                .guests
                .values_mut()
                .for_each(|guest| guest.owe(if has_resized { area.union(old) } else { area }));
            state.frame = frame;
        });
    }
}

impl Drop for Relay {
    fn drop(&mut self) {
        self.hub.close();
    }
}
