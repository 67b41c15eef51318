//! Models for a [`SwitchView`](crate::SwitchView). Each is a `Copy` handle to a model, and is freed
//! as any model is, together with its actions.

use mvc_core::{AnyModel, Aspect, Changed, Model, Ui};

use crate::sealed::Sealed;

/// The value of a [`Switch`], a [`Button`] or a [`OneOnSwitch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SwitchState {
    pub(super) on: bool,
}

/// What the three kinds of switch share.
pub trait SwitchModel: Sealed + Copy + 'static {
    /// Returns the model, to depend on or to keep.
    fn model(self) -> Model<SwitchState>;

    /// Does what a click on its view does.
    fn press(self, cx: impl AsRef<Ui>);

    /// Returns whether it is on.
    fn is_on(self, cx: impl AsRef<Ui>) -> bool {
        self.model().get(cx).on
    }

    /// Turns it on, unless it is.
    fn turn_on(self, cx: impl AsRef<Ui>) {
        turn(self.model(), cx.as_ref(), SwitchState::ON);
    }

    /// Turns it off, unless it is.
    fn turn_off(self, cx: impl AsRef<Ui>) {
        turn(self.model(), cx.as_ref(), SwitchState::OFF);
    }

    /// Runs `action` each time that it turns on.
    fn on_action(self, cx: impl AsRef<Ui>, action: impl FnMut(&Ui) + 'static) -> Self {
        when_turned(self.model(), cx.as_ref(), SwitchState::ON, action);
        self
    }

    /// Runs `action` each time that it turns off.
    fn off_action(self, cx: impl AsRef<Ui>, action: impl FnMut(&Ui) + 'static) -> Self {
        when_turned(self.model(), cx.as_ref(), SwitchState::OFF, action);
        self
    }
}

/// What a switch announces. The new state goes with the update as its parameter, since the update
/// may be held back until after the next change.
const ON: Aspect<SwitchState, bool> = Aspect::new("on", |state| state.on);

impl SwitchState {
    const ON: Self = Self { on: true };
    const OFF: Self = Self { on: false };
}

/// Gives `model` the state `new` and announces it, unless the model has that state or is freed.
fn turn(model: Model<SwitchState>, ui: &Ui, new: SwitchState) {
    if model.try_read(ui, |state| *state != new) == Ok(true) {
        model.change_quietly(ui, |state| *state = new);
        model.changed_with(ui, ON, new.on);
    }
}

/// Runs `action` each time that `model` turns to `state`.
fn when_turned(
    model: Model<SwitchState>,
    ui: &Ui,
    state: SwitchState,
    mut action: impl FnMut(&Ui) + 'static,
) {
    model.on_change(ui, move |ui, update| {
        if update.parameter(ON) == Some(&state.on) {
            action(ui);
        }
    });
}

/// On or off. A press turns it the other way.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn add_lamp(top: TopView<'_>, log: Model<String>) {
///     let ui = top.ui();
///     let lamp = Switch::new(ui, false).on_action(ui, move |ui| log.set(ui, "lit".into()));
///     top.add_sub_view(SwitchView::on(lamp, "lamp"), Frame::centered((80, 30)));
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Switch(Model<SwitchState>);

impl Switch {
    /// A switch that starts `on`, or off.
    pub fn new(cx: impl AsRef<Ui>, on: bool) -> Self {
        Self(cx.as_ref().model(SwitchState { on }))
    }
}

impl Sealed for Switch {}

impl SwitchModel for Switch {
    fn model(self) -> Model<SwitchState> {
        self.0
    }

    fn press(self, cx: impl AsRef<Ui>) {
        let on = !self.is_on(&cx);
        turn(self.0, cx.as_ref(), SwitchState { on });
    }
}

/// A switch that springs back: turning it on runs its on actions, and then its off actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Button(Model<SwitchState>);

impl Button {
    /// A button with no actions yet.
    pub fn new(cx: impl AsRef<Ui>) -> Self {
        Self(cx.as_ref().model(SwitchState::OFF))
    }
}

impl Sealed for Button {}

impl SwitchModel for Button {
    fn model(self) -> Model<SwitchState> {
        self.0
    }

    fn press(self, cx: impl AsRef<Ui>) {
        self.turn_on(cx);
    }

    fn turn_on(self, cx: impl AsRef<Ui>) {
        turn(self.0, cx.as_ref(), SwitchState::ON);
        turn(self.0, cx.as_ref(), SwitchState::OFF);
    }
}

/// What joins a group of [`OneOnSwitch`]es. It is freed with the last of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Connector(Model<Option<OneOnSwitch>>);

impl Connector {
    /// A group with no switches yet.
    pub fn new(cx: impl AsRef<Ui>) -> Self {
        Self(cx.as_ref().model(None))
    }

    /// Returns the switch that is on, if one is.
    pub fn switch_that_is_on(self, cx: impl AsRef<Ui>) -> Option<OneOnSwitch> {
        self.0
            .get(&cx)
            .filter(|switch| switch.state.try_read(&cx, |state| state.on) == Ok(true))
    }
}

impl From<Connector> for AnyModel {
    fn from(connector: Connector) -> Self {
        connector.0.into()
    }
}

/// A switch that, as it turns on, turns off the other on its [`Connector`]. A press never turns it
/// off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OneOnSwitch {
    state: Model<SwitchState>,
    connector: Connector,
}

impl OneOnSwitch {
    /// A switch on `connector`, which starts off.
    pub fn new(cx: impl AsRef<Ui>, connector: Connector) -> Self {
        let state = cx.as_ref().model(SwitchState::OFF);
        // This dependency does nothing but keep the connector alive as long as its switches.
        state.depend_on(cx, connector.0, |_, _, _| Changed::nothing());
        Self { state, connector }
    }
}

impl Sealed for OneOnSwitch {}

impl SwitchModel for OneOnSwitch {
    fn model(self) -> Model<SwitchState> {
        self.state
    }

    fn press(self, cx: impl AsRef<Ui>) {
        self.turn_on(cx);
    }

    fn turn_on(self, cx: impl AsRef<Ui>) {
        if let Some(other) = self.connector.switch_that_is_on(&cx)
            && other != self
        {
            other.turn_off(&cx);
        }
        self.connector
            .0
            .change_quietly(&cx, |lit| *lit = Some(self));
        turn(self.state, cx.as_ref(), SwitchState::ON);
        self.connector.0.changed(cx);
    }
}
