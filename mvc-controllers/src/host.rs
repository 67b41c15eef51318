//! What a host does before the application starts. It can change in any release.

use mvc_core::{Ui, ViewId};
use mvc_views::{
    ButtonView, DisplayTextView, DividerView, FormMenuView, InputFormView, ScrollerView,
    StandardSystemView, TabsView,
};

use crate::{
    ButtonController, ChoiceController, ContextMenuController, DividerController,
    FormMenuController, InputFormController, MenuBarController, NoController, Notice,
    ParagraphEditor, ScrollController, SelectionInListController, SliderController,
    StandardSystemController, SwitchController, TableController, TabsController, tooltip,
};

/// Gives each stock view its default controller, and tooltips their stock look. The application may
/// then change any with [`Ui::set_default_controller`] or [`Ui::set_tooltip_maker`].
pub fn install_default_controllers(ui: &Ui) {
    ui.set_default_controller(ButtonController::<ButtonView>::new);
    ui.set_default_controller(SwitchController::new);
    ui.set_default_controller(|_: ViewId<FormMenuView>| FormMenuController);
    ui.set_default_controller(ParagraphEditor::new);
    ui.set_default_controller(ChoiceController::new);
    ui.set_default_controller(SliderController::new);
    ui.set_default_controller(TableController::new);
    ui.set_default_controller(MenuBarController::new);
    ui.set_default_controller(ContextMenuController::new);
    ui.set_default_controller(ScrollController::<ScrollerView>::new);
    ui.set_default_controller(|_: ViewId<DividerView>| DividerController);
    ui.set_default_controller(|_: ViewId<TabsView>| TabsController);
    ui.set_default_controller(|_: ViewId<InputFormView>| InputFormController);
    ui.set_tooltip_maker(tooltip::show);
    ui.set_drop_refusal_notice(async |refusal, cx| Notice::show(cx, refusal).await);
    ui.set_default_controller(SelectionInListController::new);
    ui.set_default_controller(|_: ViewId<DisplayTextView>| NoController);
    ui.set_default_controller(|_: ViewId<StandardSystemView>| StandardSystemController);
}
