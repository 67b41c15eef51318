//! Screen readers, through AccessKit. Nothing is described until one is listening.

mod nodes;
mod tree;

use std::sync::mpsc::{Receiver, Sender, channel};

use accesskit::{ActionHandler, ActionRequest, ActivationHandler, DeactivationHandler, TreeUpdate};
use accesskit_winit::Adapter;
use mvc_core::host::{Runtime, SurfaceId};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoopProxy};
use winit::window::Window;

use self::tree::Tree;

/// One window's link to any screen reader.
pub(super) struct Reader {
    adapter: Adapter,
    messages: Receiver<Message>,
    tree: Tree,
    is_stale: bool,
}

enum Message {
    Listening,
    Request(ActionRequest),
}

/// AccessKit calls this on any thread.
#[derive(Clone)]
struct Relay(Sender<Message>, EventLoopProxy<()>);

impl Relay {
    fn send(&self, message: Message) {
        // Both fail only once the window has gone.
        _ = self.0.send(message);
        _ = self.1.send_event(());
    }
}

impl ActivationHandler for Relay {
    fn request_initial_tree(&mut self) -> Option<TreeUpdate> {
        self.send(Message::Listening);
        None
    }
}

impl ActionHandler for Relay {
    fn do_action(&mut self, request: ActionRequest) {
        self.send(Message::Request(request));
    }
}

impl DeactivationHandler for Relay {
    fn deactivate_accessibility(&mut self) {}
}

impl Reader {
    pub(super) fn new(
        event_loop: &ActiveEventLoop,
        window: &Window,
        waker: &EventLoopProxy<()>,
    ) -> Self {
        let (sender, messages) = channel();
        let relay = Relay(sender, waker.clone());
        let adapter =
            Adapter::with_direct_handlers(event_loop, window, relay.clone(), relay.clone(), relay);
        Self {
            adapter,
            messages,
            tree: Tree::default(),
            is_stale: false,
        }
    }

    pub(super) fn process_event(&mut self, window: &Window, event: &WindowEvent) {
        self.adapter.process_event(window, event);
    }

    pub(super) fn note_change(&mut self) {
        self.is_stale = true;
    }

    /// Passes requests in, and any news out.
    pub(super) fn serve(&mut self, runtime: &Runtime, surface: SurfaceId, scale: f64) {
        for message in self.messages.try_iter() {
            match message {
                Message::Listening => self.is_stale = true,
                Message::Request(request) => self
                    .tree
                    .translate(request)
                    .into_iter()
                    .for_each(|(view, it)| runtime.post_request(view, it)),
            }
        }
        if std::mem::take(&mut self.is_stale) {
            self.adapter.update_if_active(|| {
                self.tree
                    .update(&runtime.describe(surface).unwrap_or_default(), scale)
            });
        }
    }
}
