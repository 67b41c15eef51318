//! From one description to one of AccessKit's nodes.

use accesskit::{Action, Invalid, Node, Rect, Role as Native};
use mvc_core::{Description, Role};

pub(super) fn node_for(it: &Description) -> Node {
    let mut node = Node::new(role_of(it));
    set_texts(&mut node, it);
    set_bounds(&mut node, it);
    set_states(&mut node, it);
    set_numbers(&mut node, it);
    actions_of(it)
        .filter(|_| !it.is_disabled)
        .for_each(|action| node.add_action(action));
    node
}

/// Whether its value is given as lines of text, which AccessKit does only for these roles.
pub(super) fn has_lines(it: &Description) -> bool {
    matches!(it.role, Role::Field | Role::PasswordField | Role::Text)
}

/// A drop-down's value, as its selected child. AT-SPI has no other place for it.
pub(super) fn node_for_choice(drop_down: &Description) -> Node {
    let mut node = Node::new(Native::MenuListOption);
    node.set_label(&*drop_down.value);
    node.set_selected(true);
    set_bounds(&mut node, drop_down);
    node
}

fn set_bounds(node: &mut Node, description: &Description) {
    if let Some(area) = description.area {
        node.set_bounds(Rect::new(area.left, area.top, area.right, area.bottom));
    }
}

fn set_texts(node: &mut Node, it: &Description) {
    let joined = |first: &str, separator, second: &str| match (first, second) {
        (only, "") | ("", only) => only.to_owned(),
        _ => [first, second].join(separator),
    };
    if it.role == Role::Label {
        // AccessKit takes a label's name from its value.
        node.set_value(joined(&it.name, " ", &it.value));
    } else {
        if !it.name.is_empty() {
            node.set_label(&*it.name);
        }
        if !it.value.is_empty() && !has_lines(it) {
            node.set_value(&*it.value);
        }
    }
    // AT-SPI has no value that is a string, so there any other goes into the description.
    let is_at_spi = cfg!(all(unix, not(target_vendor = "apple")));
    let is_value_told =
        !is_at_spi || has_lines(it) || matches!(it.role, Role::Label | Role::DropDown);
    let description = joined(if is_value_told { "" } else { &it.value }, "\n", &it.help);
    if !description.is_empty() {
        node.set_description(description);
    }
}

fn set_states(node: &mut Node, it: &Description) {
    it.is_checked
        .into_iter()
        .for_each(|is_checked| node.set_toggled(is_checked.into()));
    it.is_selected
        .into_iter()
        .for_each(|is_selected| node.set_selected(is_selected));
    it.is_expanded
        .into_iter()
        .for_each(|is_expanded| node.set_expanded(is_expanded));
    if it.is_disabled {
        node.set_disabled();
    }
    if it.is_read_only {
        node.set_read_only();
    }
    if it.is_invalid {
        node.set_invalid(Invalid::True);
    }
}

fn set_numbers(node: &mut Node, it: &Description) {
    if let Some(level) = it.level {
        node.set_numeric_value(level.value);
        node.set_min_numeric_value(level.least);
        node.set_max_numeric_value(level.greatest);
    }
    it.position
        .into_iter()
        .for_each(|(index, _)| node.set_position_in_set(index));
    it.parts
        .iter()
        .find_map(|part| part.position)
        .into_iter()
        .for_each(|(_, count)| node.set_size_of_set(count));
    it.depth.into_iter().for_each(|depth| node.set_level(depth));
}

fn actions_of(it: &Description) -> impl Iterator<Item = Action> {
    let is_pressable = matches!(
        it.role,
        Role::Button | Role::CheckBox | Role::RadioButton | Role::DropDown
    ) || it.item.is_some();
    let is_adjustable = it.level.is_some() && it.is_focusable;
    let actions = [
        (Action::Click, is_pressable),
        (Action::Focus, it.is_focusable || it.item.is_some()),
        (Action::Increment, is_adjustable),
        (Action::Decrement, is_adjustable),
        (
            Action::SetValue,
            is_adjustable || (it.text_selection.is_some() && !it.is_read_only),
        ),
        (Action::SetTextSelection, it.text_selection.is_some()),
        (Action::Expand, it.is_expanded == Some(false)),
        (Action::Collapse, it.is_expanded == Some(true)),
        (
            Action::ShowContextMenu,
            matches!(
                it.role,
                Role::Text | Role::Field | Role::List | Role::Table | Role::Tree
            ),
        ),
    ];
    actions
        .into_iter()
        .filter_map(|(action, is_offered)| is_offered.then_some(action))
}

fn role_of(it: &Description) -> Native {
    match it.role {
        Role::Window => Native::Window,
        Role::Dialog => Native::Dialog,
        Role::Label => Native::Label,
        Role::Image => Native::Image,
        Role::Button => Native::Button,
        Role::CheckBox => Native::CheckBox,
        Role::RadioGroup => Native::RadioGroup,
        Role::RadioButton => Native::RadioButton,
        Role::DropDown => Native::ComboBox,
        Role::Slider => Native::Slider,
        Role::ProgressBar => Native::ProgressIndicator,
        Role::TabList => Native::TabList,
        Role::Tab => Native::Tab,
        Role::Splitter => Native::Splitter,
        Role::ScrollArea => Native::ScrollView,
        Role::Field => Native::TextInput,
        Role::PasswordField => Native::PasswordInput,
        Role::Text => Native::MultilineTextInput,
        Role::List => Native::ListBox,
        Role::ListItem => Native::ListBoxOption,
        Role::Table => Native::Grid,
        Role::Tree => Native::Tree,
        Role::Row if it.depth.is_some() => Native::TreeItem,
        Role::Row => Native::Row,
        Role::ColumnHeader => Native::ColumnHeader,
        Role::Cell => Native::GridCell,
        Role::MenuBar => Native::MenuBar,
        Role::Menu => Native::Menu,
        Role::MenuItem if it.is_checked.is_some() => Native::MenuItemCheckBox,
        Role::MenuItem => Native::MenuItem,
        _ if it.name.is_empty() && !it.is_focusable => Native::GenericContainer,
        _ => Native::Group,
    }
}
