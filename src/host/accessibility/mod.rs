//! Screen readers, through AccessKit. Nothing is described until one is listening.

mod nodes;
mod text;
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
pub(super) struct ScreenReaderLink {
    adapter: Adapter,
    messages: Receiver<Message>,
    tree: Tree,
    /// Whether the window may have changed since the reader was last told.
    is_stale: bool,
}

/// What a screen reader has said.
enum Message {
    /// It has begun to listen, and wants the whole tree.
    Listening,
    Request(ActionRequest),
}

/// Passes AccessKit's calls, which come on any thread, to the UI's thread.
#[derive(Clone)]
struct Forwarder {
    messages: Sender<Message>,
    waker: EventLoopProxy<()>,
}

impl Forwarder {
    fn send(&self, message: Message) {
        // Both fail only once the window has gone.
        _ = self.messages.send(message);
        _ = self.waker.send_event(());
    }
}

impl ActivationHandler for Forwarder {
    fn request_initial_tree(&mut self) -> Option<TreeUpdate> {
        self.send(Message::Listening);
        None
    }
}

impl ActionHandler for Forwarder {
    fn do_action(&mut self, request: ActionRequest) {
        self.send(Message::Request(request));
    }
}

impl DeactivationHandler for Forwarder {
    fn deactivate_accessibility(&mut self) {}
}

impl ScreenReaderLink {
    pub(super) fn new(
        event_loop: &ActiveEventLoop,
        window: &Window,
        waker: &EventLoopProxy<()>,
    ) -> Self {
        let (sender, messages) = channel();
        let forwarder = Forwarder {
            messages: sender,
            waker: waker.clone(),
        };
        let adapter = Adapter::with_direct_handlers(
            event_loop,
            window,
            forwarder.clone(),
            forwarder.clone(),
            forwarder,
        );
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

    /// Queues the reader's requests, and sends it a new tree if the last is stale.
    pub(super) fn serve(&mut self, runtime: &Runtime, surface: SurfaceId, scale: f64) {
        for message in self.messages.try_iter() {
            match message {
                Message::Listening => self.is_stale = true,
                Message::Request(request) => {
                    if let Some((view, request)) = self.tree.translate(request) {
                        runtime.post_request(view, request);
                    }
                }
            }
        }

        if std::mem::take(&mut self.is_stale) {
            self.adapter.update_if_active(|| {
                let description = runtime.describe(surface).unwrap_or_default();
                self.tree.update(&description, scale)
            });
        }
    }
}
