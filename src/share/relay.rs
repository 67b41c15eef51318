//! The UI's side of sharing: a task that passes guests' input in and frames out. It sleeps while
//! nothing happens, and paints nothing while there is no guest.

use std::future::poll_fn;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use mvc_core::host::Mirror;
use mvc_core::{Form, Rect, Ui, ViewRef};

use super::hub::{Hub, State};
use super::updates::frame_size;

/// The least time between frames.
const TICK: Duration = Duration::from_millis(16);
/// Guests' input is held back while the event queue is this long, so that the local user's next
/// event never finds more ahead of it.
const MOST_QUEUED_EVENTS: usize = 64;

/// The state of the task. Dropping it stops the sharing, and that happens when the window closes,
/// since the task is tied to its top view.
struct Relay {
    mirror: Mirror,
    hub: Arc<Hub>,
}

/// Starts the task for the window of `top`.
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
    /// Waits for input or for something new to show. Returns false once sharing has stopped and the
    /// last drags are cancelled.
    async fn wait_for_work(&self) -> bool {
        poll_fn(|task| {
            let mut state = self.hub.lock();
            state.ui_waker = Some(task.waker().clone());

            let has_changed = !state.guests.is_empty()
                && (self.mirror.is_damaged(task.waker()) || self.mirror.pointer() != state.pointer);
            if has_changed || state.wants_frame || !state.inbox.is_empty() {
                Poll::Ready(true)
            } else if state.is_closed {
                Poll::Ready(false)
            } else {
                Poll::Pending
            }
        })
        .await
    }

    /// Moves input from the hub's inbox to the event queue, while that has room.
    fn pass_input(&self, ui: &Ui) {
        while ui.event_queue().len() < MOST_QUEUED_EVENTS
            && let Some((guest, events)) = self.hub.change(|state| state.inbox.pop_front())
        {
            for event in events {
                self.mirror.post(ui, guest, event);
            }
        }
    }

    /// Repaints the mirror's damage, and gives the hub the new frame and the pointer.
    fn publish_frame(&mut self, ui: &Ui) {
        let is_watched = self
            .hub
            .change(|state| state.wants_frame || !state.guests.is_empty());
        if !is_watched {
            return;
        }

        let repainted = self.mirror.repaint(ui);
        let damage = repainted
            .into_iter()
            .map(|area| Rect::new(area.left, area.top, area.right, area.bottom))
            .reduce(Rect::union);
        // The pixels are copied before the lock is taken, and only if some have changed.
        let new_frame = damage.map(|damage| (Arc::new(self.mirror.form().clone()), damage));

        self.hub.change(|state| {
            state.wants_frame = false;
            state.pointer = self.mirror.pointer();
            state.place_pointers();
            if let Some((frame, damage)) = new_frame {
                replace_frame(state, frame, damage);
            }
        });
    }
}

/// Makes `frame` the one that guests are sent. It differs from the last within `damage`.
fn replace_frame(state: &mut State, frame: Arc<Form>, mut damage: Rect) {
    // After a window shrinks, what it no longer covers has changed too.
    if frame_size(&frame) != frame_size(&state.frame) {
        let old_area = Rect::new(0, 0, state.frame.width(), state.frame.height());
        damage = damage.union(old_area);
    }
    for guest in state.guests.values_mut() {
        guest.add_damage(damage);
    }
    state.frame = frame;
}

impl Drop for Relay {
    fn drop(&mut self) {
        self.hub.close();
    }
}
